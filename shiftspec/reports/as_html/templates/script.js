"use strict";
const byId = (id) => document.getElementById(id);
const all = (selector, within = document) => [...within.querySelectorAll(selector)];
const numbers = (text) => (text ? text.split(" ").map(Number) : []);

const pages = all(".page").map((box) => ({
  box,
  first: Number(box.querySelector("table").dataset.first),
  head: box.querySelector(".days"),
  rows: all("[data-person]", box),
}));
const breaches = all(".breach").map((button) => ({
  button,
  people: numbers(button.dataset.people),
  days: numbers(button.dataset.days),
}));
const chosen = { among: [], at: 0, opener: null };

const pageOf = (day) => pages.findLast((page) => page.first <= day);
const shownPage = () => pages.find((page) => page.box.classList.contains("shown"));

function show(page) {
  pages.forEach((each) => each.box.classList.toggle("shown", each === page));
  if (byId("page")) byId("page").selectedIndex = pages.indexOf(page);
}

function findPeople(text) {
  const plain = (words) => words.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase().trim();
  for (const row of all("[data-person]")) {
    row.hidden = !plain(row.cells[0].textContent).includes(plain(text));
  }
}

// The cells of a breach, then the headings of its people and days.
function cellsOf({ people, days }) {
  const inColumn = (day, rowOf) => rowOf(pageOf(day)).cells[day - pageOf(day).first + 1];
  return [
    ...days.flatMap((day) => people.map((person) => inColumn(day, (page) => page.rows[person]))),
    ...days.map((day) => inColumn(day, (page) => page.head)),
    ...pages.flatMap((page) => people.map((person) => page.rows[person].cells[0])),
  ];
}

function putOut() {
  all(".lit").forEach((cell) => cell.classList.remove("lit"));
  all("[aria-current]").forEach((button) => button.removeAttribute("aria-current"));
}

function lightUp(breach) {
  const cells = cellsOf(breach);
  if (cells.some((cell) => cell.parentElement.hidden)) findPeople((byId("find").value = ""));
  if (breach.days.length && !breach.days.map(pageOf).includes(shownPage())) {
    show(pageOf(breach.days[0]));
  }
  cells.forEach((cell) => cell.classList.add("lit"));
  return cells.find((cell) => shownPage().box.contains(cell));
}

function quote({ button }) {
  const rule = button.closest(".rule");
  const line = document.createElement("p");
  const facts = [...button.children].map((part) => part.textContent).filter(Boolean);
  line.append(rule.querySelector(".name").cloneNode(true), " ", facts.join(" · "));
  byId("chosen-text").replaceChildren(line, rule.querySelector("blockquote").cloneNode(true));
  byId("position").textContent = `${chosen.at + 1} of ${chosen.among.length}`;
  byId("chosen").hidden = false;
}

function choose(at, scroll = true) {
  chosen.at = (at + chosen.among.length) % chosen.among.length;
  const breach = chosen.among[chosen.at];
  putOut();
  breach.button.setAttribute("aria-current", "true");
  quote(breach);
  const cell = lightUp(breach);
  if (!scroll) return;
  document.body.classList.add("choosing");
  cell?.scrollIntoView({ block: "center", inline: "nearest" });
  shownPage().box.scrollIntoView({ block: "start" });
}

function start(among, at, opener) {
  Object.assign(chosen, { among, opener });
  choose(at, Boolean(opener));
  byId("chosen-text").focus({ preventScroll: true });
}

function dismiss() {
  putOut();
  byId("chosen").hidden = true;
  document.body.classList.remove("choosing");
  chosen.opener?.focus();
  chosen.opener = null;
}

// A name stands for all of its days, and a day for all of its people.
function breachesAt(cell) {
  const { person } = cell.parentElement.dataset;
  const day = Number(cell.closest("table").dataset.first) + cell.cellIndex - 1;
  const found = breaches.filter(
    ({ people, days }) =>
      (person === undefined || people.includes(Number(person))) &&
      (cell.cellIndex === 0 || days.includes(day)),
  );
  const isHard = ({ button }) => Boolean(button.closest(".rule").querySelector(".is-hard"));
  const size = ({ people, days }) =>
    cell.cellIndex === 0 ? -days.length : person === undefined ? -people.length : days.length;
  return found.sort((a, b) => isHard(b) - isHard(a) || size(a) - size(b));
}

function sortBy(heading) {
  const column = heading.cellIndex;
  const body = heading.closest("table").tBodies[0];
  const was = heading.getAttribute("aria-sort");
  const rising = was ? was === "descending" : column === 0;
  const text = (row) => row.cells[column].textContent;
  const value = (row) => Number(text(row).replaceAll(",", ""));
  const order = (a, b) => (column ? value(a) - value(b) : text(a).localeCompare(text(b)));
  all("[aria-sort]").forEach((each) => each.removeAttribute("aria-sort"));
  heading.setAttribute("aria-sort", rising ? "ascending" : "descending");
  body.append(...[...body.rows].sort((a, b) => (rising ? order(a, b) : order(b, a))));
}

byId("breaches").addEventListener("click", ({ target }) => {
  const button = target.closest(".breach");
  if (button) start(breaches, breaches.findIndex((each) => each.button === button), button);
});
byId("roster").addEventListener("click", ({ target }) => {
  const cell = target.closest(".grid :is(.hard, .soft, .short, .thin, .over)");
  const found = cell ? breachesAt(cell) : [];
  if (found.length) start(found, 0, null);
});
all(".figures thead th").forEach((th) => th.addEventListener("click", () => sortBy(th)));
byId("previous").addEventListener("click", () => choose(chosen.at - 1));
byId("next").addEventListener("click", () => choose(chosen.at + 1));
byId("close").addEventListener("click", dismiss);
byId("find").addEventListener("input", ({ target }) => findPeople(target.value));
byId("page")?.addEventListener("change", ({ target }) => show(pages[target.selectedIndex]));
addEventListener("keydown", ({ key }) => key === "Escape" && dismiss());
addEventListener("beforeprint", () => {
  putOut();
  all(".rule .is-hard").forEach((kind) => (kind.closest(".rule").open = true));
});

byId("tools").hidden = false;
show(pages[0]);
