// Dark or light. A classic script, so that it runs before the first paint.
{
  const root = document.documentElement;
  const system = matchMedia("(prefers-color-scheme: light)").matches ? "light" : "dark";
  const other = () => (root.dataset.theme === "dark" ? "light" : "dark");
  root.dataset.theme = localStorage.getItem("theme") ?? system;

  addEventListener("DOMContentLoaded", () => {
    const button = document.getElementById("theme");
    const label = () => (button.textContent = other() === "dark" ? "Dark theme" : "Light theme");
    label();
    button.addEventListener("click", () => {
      root.dataset.theme = other();
      localStorage.setItem("theme", root.dataset.theme);
      label();
    });
  });
}
