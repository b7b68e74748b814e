"""Quick drills. Their answers come from the code that scores calls."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace
from itertools import pairwise
from random import Random

from trainer import paths
from trainer.generation.generator import SEEDS, Generator
from trainer.policy.central_california.radio import Channel
from trainer.policy.counties import CENTRAL_CALIFORNIA, MERCED, AnyCounty
from trainer.policy.decide import in_words
from trainer.policy.plan import Plan
from trainer.reading.document import load
from trainer.scoring.model_call import solve
from trainer.seats.narration import narrate

CHOICES = 4


@dataclass(frozen=True)
class Question:
    prompt: str
    choices: tuple[str, ...]
    right: str
    source: str
    lines: tuple[str, ...] = ()
    why: str = ""


@dataclass(frozen=True)
class Setter:
    generator: Generator
    county: Callable[[str], AnyCounty]
    dice: Random
    plan: Plan
    """The one that the academy's calls are played under."""

    def response(self) -> Question:
        plan = self.plan
        if table := plan.local:
            row = self.dice.choice(table.rows)
            descriptor = row.descriptor or plan.descriptor(row.code)
            prompt = f"{row.code.printed}, {descriptor}. What do you send?"
            return self._question(prompt, row.choice, table.choices, plan.cite(row.code))
        agency = self.dice.choice(list(plan.policy.agencies))
        codes = [
            row.codes[0].with_suffix("" if row.takes_bare else row.suffixes[0])
            for row in plan.rows
            if row.descriptor
        ]
        responses = {code: str(plan.response(code, agency)) for code in codes}
        code = self.dice.choice(codes)
        prompt = f"{code.printed}, {plan.descriptor(code)}, in the {agency} area. What do you send?"
        return self._question(prompt, responses[code], responses.values(), plan.cite(code))

    def code(self) -> Question:
        plan, library = self.generator.plan, self.generator.library
        code = self.generator.any_code(self.dice)
        while len(library.charts[code.protocol].codes) < CHOICES:
            code = self.generator.any_code(self.dice)
        case = self.generator.generate(code, self.dice.randrange(SEEDS))
        answer, log = case.answers[0], solve(case).log
        needed = {
            event.seq
            for fact in ("complaint", "age", *answer.needed)
            if (event := log.learned(fact))
        }
        lines = narrate(log.events, case)
        heard = [
            f"{asked.text} “{line.text}”" if asked.side == "you" else f"“{line.text}”"
            for asked, line in pairwise(lines)
            if needed.intersection(line.seqs)
        ]
        right = {one.code.base for one in case.answers}
        labels = {
            one: f"{one.printed} {plan.descriptor(one)}" for one in (code, *answer.chart.codes)
        }
        wrong = [label for one, label in labels.items() if one not in right]
        question = self._question("Which code is this?", labels[code], wrong, plan.cite(code))
        deciding = "; ".join(library.facts[fact].label for fact in answer.deciding)
        why = f"It turns on {deciding}." if deciding else "No higher code applies."
        return replace(question, lines=tuple(heard), why=why)

    def acuity(self) -> Question:
        county = self.county(MERCED)
        settings = county.settings
        reports = load(paths.SHARED / "crew-reports.yaml", dict[str, str])
        example = self.dice.choice([name for name in reports if name in settings.examples])
        labels = {
            level: f"Level {level}, {tier.name.lower()}: Code {tier.transport_code}"
            for level, tier in settings.levels.items()
        }
        prompt = f"A crew reports: “{reports[example]}” What is the acuity?"
        right = labels[settings.examples[example]]
        why = f"The acuity guide's example that fits is: {in_words(example)}."
        return Question(prompt, tuple(labels.values()), right, county.cite("III"), why=why)

    def channel(self) -> Question:
        county = self.county(CENTRAL_CALIFORNIA)
        name = self.dice.choice(list(county.settings.channel_by_name))
        ruling = Channel(provider=name).decide(county.settings)
        return self._question(
            f"Which channel is for {name}?",
            ruling.channel or "",
            county.settings.channels,
            county.cite(*ruling.cites),
        )

    def _question(self, prompt: str, right: str, others: Iterable[str], source: str) -> Question:
        wrong = sorted(set(others) - {right})
        choices = [right, *self.dice.sample(wrong, min(CHOICES - 1, len(wrong)))]
        self.dice.shuffle(choices)
        return Question(prompt, tuple(choices), right, source)


@dataclass(frozen=True)
class Drill:
    title: str
    about: str
    length: int
    """About a minute's worth."""
    ask: Callable[[Setter], Question]

    def questions(self, setter: Setter) -> list[Question]:
        tries = (self.ask(setter) for _ in range(self.length * 3))
        found: dict[tuple[str, ...], Question] = {}
        while len(found) < self.length and (question := next(tries, None)):
            found[question.prompt, *question.lines] = question
        return list(found.values())


DRILLS = {
    "response": Drill(
        "Code to response", "What your county's table sends to each code", 6, Setter.response
    ),
    "code": Drill("Facts to code", "What a caller's answers add up to", 3, Setter.code),
    "acuity": Drill("Acuity", "Merced: the level of a crew's report", 6, Setter.acuity),
    "channel": Drill("Channels", "Central California: who is on which", 8, Setter.channel),
}
