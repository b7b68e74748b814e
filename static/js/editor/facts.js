// The facts of a call: those that can decide its code, and any others that have been added.

import { element } from "../dom.js";
import { input, labelled, placed, select } from "./controls.js";

const UNKNOWN = "unknown";

export function factChoices({ form }, wanted = () => true) {
  const named = Object.entries(form.facts).filter(([name, fact]) => wanted(name, fact));
  return named.map(([name, { label }]) => [name, label]).sort(([, a], [, b]) => a.localeCompare(b));
}

export function facts(editor, path, { label, bare }) {
  const { form, draft } = editor;
  const offered = bare ? [] : form.factsByProtocol[draft.fields.protocol ?? ""] ?? [];
  const names = [...new Set([...offered, ...Object.keys(draft.get(path) ?? {})])].filter((name) => form.facts[name]);
  const add = select(factChoices(editor, (name, { story }) => !story && !names.includes(name)), "", "Choose", (name) => {
    draft.set([...path, name], "");
    editor.redraw([...path, name]);
  });
  const more = labelled([...path, "+"], { label: bare ? `${label}: add one` : "Add another fact" }, add);
  return placed(element("div", { className: "whole grid" }, ...names.map((name) => fact(editor, [...path, name], bare)), more), path, "The facts");
}

function fact(editor, path, bare) {
  const { draft } = editor;
  const { label, values, number, usual } = editor.form.facts[path.at(-1)];
  const blank = usual && !bare ? `As usual: ${usual}` : "Not set";
  const control = number
    ? input(editor, path, { inputMode: "decimal", placeholder: blank })
    : select([...values, [UNKNOWN, "Cannot tell"]], draft.get(path), blank, (value) => draft.set(path, value));
  const node = labelled(path, { label, hint: number && unitOf(path.at(-1)) }, control);
  const markIfSet = () => node.classList.toggle("is-set", Boolean(control.value));
  node.addEventListener("input", markIfSet);
  markIfSet();
  return node;
}

function unitOf(name) {
  const unit = { age: "In years: six months is 0.5.", onset_hours: "In hours: 15 minutes is 0.25." }[name] ?? "A number.";
  return `${unit} Or write ${UNKNOWN}.`;
}
