// The claims table. Only one page of rows is in the document at a time, and a row's details only once it is opened.
"use strict";

const PAGE_ROWS = 100;
const form = document.getElementById("filters");
const list = document.getElementById("claims");

const unpacked = (value) => (Array.isArray(value) ? value.map(unpacked) : CLAIMS.texts[value]);
const claims = CLAIMS.rows.map((row) => Object.fromEntries(CLAIMS.columns.map((name, i) => [name, unpacked(row[i])])));

let matching = claims;
let page = 0;

// Strings become text nodes, so a claim's text is never read as markup.
function element(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

const coded = (text) => text.split("`").map((part, i) => (i % 2 ? element("code", {}, part) : part));
const fragment = (id) => `#${encodeURIComponent(id).replace(/%(2F|3D|2C|40|3A)/g, decodeURIComponent)}`;
const activeFilters = () => [...new FormData(form)].filter(([, value]) => value.trim());

function searchText(claim) {
  claim.searched ??= [claim.id, claim.says, claim.verdict, claim.reading, claim.basis]
    .concat(claim.details.map(([, text]) => text))
    .join("\n")
    .toLowerCase();
  return claim.searched;
}

function applyFilters() {
  const words = form.elements.search.value.toLowerCase().split(/\s+/).filter(Boolean);
  const wanted = activeFilters().filter(([name]) => name !== "search");
  matching = claims.filter(
    (claim) =>
      wanted.every(([name, value]) => claim[name] === value) && words.every((word) => searchText(claim).includes(word)),
  );
  page = 0;
}

function offerItems(chosen) {
  const paper = form.elements.paper.value;
  const items = [...new Set(claims.filter((claim) => !paper || claim.paper === paper).map((claim) => claim.item))];
  items.sort((a, b) => a.localeCompare(b, "en", { numeric: true }));
  const options = items.map((item) => new Option(item, item, false, item === chosen));
  form.elements.namedItem("item").replaceChildren(new Option("any", ""), ...options);
}

function remember(hash) {
  const query = new URLSearchParams(activeFilters()).toString();
  history.replaceState(null, "", location.pathname + (query && `?${query}`) + hash);
}

function detail(claim) {
  const facts = element("dl", { className: "facts" });
  const add = (label, value) => facts.append(element("dt", {}, label), value);
  // The MathML was written from an allow-list of tags, with its text escaped.
  for (const [label, math] of claim.forms) add(label, element("dd", { className: "math", innerHTML: math }));
  for (const [label, text] of claim.details) add(label, element("dd", {}, ...coded(text)));
  if (claim.finding_id) {
    const href = `${claim.paper}/index.html${fragment(claim.finding_id)}`;
    add("Finding", element("dd", {}, element("a", { href }, CLAIMS.findings[claim.finding_id])));
  }
  add("Recompute", element("dd", {}, element("code", { className: "command" }, claim.command)));
  add("Link", element("dd", {}, element("a", { href: `claims.html${fragment(claim.id)}` }, claim.id)));
  const figures = claim.pictures.map(([src, alt]) => {
    const [width, height] = CLAIMS.sizes[src];
    const picture = element("a", { className: "picture", href: src }, element("img", { src, alt, width, height }));
    return element("figure", {}, picture, element("figcaption", {}, alt));
  });
  return element("div", { className: "detail" }, facts, ...figures);
}

function row(claim) {
  const apart = ["consistency", "illustration"].includes(claim.footing) && claim.footing;
  const tags = [claim.cause, claim.main && "main result", claim.basis, claim.reading, apart]
    .filter((word) => word && word !== "stated" && word !== "as-printed")
    .map((word) => element("span", { className: "tag" }, word));
  const printed = claim.kind === "statement" || claim.kind === "formula" ? claim.says : claim.published;
  const summary = element(
    "summary",
    {},
    element("span", { className: "id" }, element("span", { className: "topic" }, claim.item), claim.id),
    element("span", { className: "text printed" }, printed),
    element("span", { className: "text computed" }, claim.computed),
    element("span", { className: "tags" }, element("span", { className: `verdict ${claim.verdict}` }, claim.verdict), ...tags),
  );
  const made = element("details", { className: "claim", id: claim.id }, summary);
  made.addEventListener("toggle", () => {
    if (made.open && made.children.length === 1) made.append(detail(claim));
    if (made.open || location.hash === fragment(claim.id)) remember(made.open ? fragment(claim.id) : "");
  });
  return made;
}

function render(notice = "") {
  const first = page * PAGE_ROWS;
  const shown = matching.slice(first, first + PAGE_ROWS);
  const number = (count) => count.toLocaleString("en");
  const range = matching.length > PAGE_ROWS ? `${number(first + 1)}–${number(first + shown.length)} of ` : "";
  const count = `${range}${number(matching.length)} ${matching.length === 1 ? "claim" : "claims"}`;
  const finding = CLAIMS.findings[form.elements.finding_id.value];
  const group = finding ? ` in the finding “${finding}”` : "";
  document.getElementById("count").textContent = notice + (matching.length ? count + group : "No claim matches.");
  document.getElementById("clear").hidden = !activeFilters().length;
  for (const button of document.querySelectorAll("[data-step]")) {
    const next = page + Number(button.dataset.step);
    button.disabled = next < 0 || next * PAGE_ROWS >= matching.length;
    button.hidden = matching.length <= PAGE_ROWS;
  }
  list.replaceChildren(...shown.map(row));
}

function setFilters(values) {
  for (const field of form.elements) field.value = values.get(field.name) ?? "";
  // A link can name a choice that this run does not have.
  for (const select of form.querySelectorAll("select")) select.selectedIndex = Math.max(select.selectedIndex, 0);
  offerItems(values.get("item"));
  applyFilters();
}

function linkedId() {
  try {
    return decodeURIComponent(location.hash.slice(1));
  } catch {
    return location.hash.slice(1);
  }
}

function followAddress() {
  setFilters(new URLSearchParams(location.search));
  const id = linkedId();
  const claim = claims.find((other) => other.id === id);
  if (!claim) return render(id && `There is no claim “${id}” in these results. `);
  if (!matching.includes(claim)) setFilters(new Map());
  page = Math.floor(matching.indexOf(claim) / PAGE_ROWS);
  render();
  const shown = document.getElementById(id);
  shown.append(detail(claim));
  shown.open = true;
  shown.scrollIntoView();
}

function showFiltered() {
  remember("");
  render();
}

function onFilter(event) {
  if (event.target.name === "paper") offerItems(form.elements.namedItem("item").value);
  applyFilters();
  showFiltered();
}

form.addEventListener("submit", (event) => event.preventDefault());
form.elements.search.addEventListener("input", onFilter);
for (const select of form.querySelectorAll("select")) select.addEventListener("change", onFilter);
document.getElementById("clear").addEventListener("click", () => {
  setFilters(new Map());
  showFiltered();
});
for (const button of document.querySelectorAll("[data-step]")) {
  button.addEventListener("click", () => {
    page += Number(button.dataset.step);
    showFiltered();
    if (form.getBoundingClientRect().top < 0) form.scrollIntoView();
  });
}
addEventListener("hashchange", followAddress);
followAddress();
