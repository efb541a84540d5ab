// Comforts only: one step at a time, rows that add themselves, work that is kept, and searching a long library.
// Every page works without this file. It takes its addresses from the page and from its own, so it needs no prefix.
"use strict";
(() => {
  const DRAFT = "greendesign:" + new URL(".", document.currentScript.src).pathname;
  const SENT = DRAFT + "sent";
  const NAMES = new URL("dataset-names", document.currentScript.src);
  const form = () => document.querySelector("form.steps");
  const all = (selector, within = document) => [...within.querySelectorAll(selector)];
  const answers = document.querySelector("form.answering");
  const key = () => DRAFT + (answers ? answers.action : form().elements.origin.dataset.draft);
  const kept = () => tried(() => JSON.parse(localStorage.getItem(key())));

  // A browser may refuse storage, or have none left.
  function tried(action) {
    try {
      return action();
    } catch {
      return null;
    }
  }

  function show(id) {
    const target = document.getElementById(id);
    const step = target?.closest(".step") || document.querySelector(".step.current") || document.querySelector(".step");
    form().classList.add("stepped");
    for (const each of all(".step")) each.classList.toggle("current", each === step);
    for (const link of all(".stepper a")) {
      if (link.hash === "#" + step.id) link.setAttribute("aria-current", "step");
      else link.removeAttribute("aria-current");
      link.classList.toggle("fault", !!document.querySelector(link.hash + " [aria-invalid]"));
    }
    if (!target?.closest(".step")) return;
    if (target === step) return scrollTo(0, 0);
    for (let box = target.closest("details"); box; box = box.parentElement.closest("details")) box.open = true;
    target.closest("tr.rest")?.parentElement.querySelector(".toggle").setAttribute("open", "");
    target.scrollIntoView({ block: target.matches("details") ? "start" : "center" });
    target.focus({ preventScroll: true });
  }

  function addRow(table) {
    const last = table.tBodies[table.tBodies.length - 1];
    const name = last.querySelector("[name]").name.split(":")[0];
    // Attachments are numbered among the report's extras, though they stand outside that table.
    const number = all(`[name^="${name}:"]`).reduce((most, each) => Math.max(most, +each.name.split(":")[1]), 0) + 1;
    const row = last.cloneNode(true);
    row.dataset.row = row.querySelector("th").textContent = number;
    for (const each of all("small.fault, .badge", row)) each.remove();
    for (const each of all("details", row)) each.open = false;
    for (const input of all("[name]", row)) {
      input.id = input.name = input.name.replace(/:\d+:/, `:${number}:`);
      input.setAttribute("aria-label", input.getAttribute("aria-label").replace(/\d+$/, number));
      input.removeAttribute("aria-invalid");
      input.value = "";
    }
    table.append(row);
  }

  function keep() {
    const fields = [...new FormData(answers || form())].filter(([name, value]) => typeof value === "string" && name !== "token");
    tried(() => localStorage.setItem(key(), JSON.stringify(fields.filter(([, value]) => value))));
  }

  // The server lays the kept work out, since its rows and variants may be others than this page's.
  async function restore(fields) {
    const old = form();
    const body = new FormData();
    for (const [name, value] of [...fields, ["token", old.elements.token.value], ["more", "basic"]]) body.append(name, value);
    old.inert = true;
    try {
      const reply = await fetch(old.action, { method: "POST", body });
      const laidOut = new DOMParser().parseFromString(await reply.text(), "text/html").querySelector("form.steps");
      if (!laidOut) return;
      old.replaceWith(laidOut);
      document.getElementById("restored").hidden = false;
      show(decodeURIComponent(location.hash.slice(1)));
    } finally {
      old.inert = false;
    }
  }

  let searching;
  function search(input) {
    clearTimeout(searching);
    searching = setTimeout(async () => {
      const reply = await fetch(NAMES + "?" + new URLSearchParams({ q: input.value }));
      if (!reply.ok || !reply.headers.get("content-type").includes("json")) return;
      const known = new Set(all("option", input.list).map((each) => each.value));
      for (const name of await reply.json()) if (!known.has(name)) input.list.append(new Option("", name));
    }, 250);
  }

  document.addEventListener("input", ({ target }) => {
    if (target.list?.id === "dataset-names" && target.value.trim()) search(target);
    if (!target.closest("form.steps, form.answering")) return;
    const last = target.closest("table.list > tbody:last-of-type");
    if (last) addRow(last.parentElement);
    keep();
  });

  document.addEventListener("click", (event) => {
    const link = event.target.closest("a[href^='#']");
    const more = event.target.closest("details.card > p > button[name=more]");
    if (link && form() && document.getElementById(decodeURIComponent(link.hash.slice(1)))?.closest(".step")) {
      event.preventDefault();
      history.replaceState(null, "", link.hash);
      show(decodeURIComponent(link.hash.slice(1)));
    } else if (more) {
      event.preventDefault();
      for (let count = 0; count < 5; count++) addRow(more.closest("details").querySelector("table"));
    } else if (event.target.closest("#restored button")) {
      tried(() => localStorage.removeItem(key()));
      location.reload();
    }
  });

  document.addEventListener("submit", ({ target }) => {
    if (target === (answers || form())) tried(() => sessionStorage.setItem(SENT, key()));
    if (target.matches(".sign-out")) {
      tried(() => Object.keys(localStorage).filter((each) => each.startsWith(DRAFT)).forEach((each) => localStorage.removeItem(each)));
    }
  });

  // Kept work is let go only once its submission has come back as a stored result.
  tried(() => {
    if (document.querySelector("[data-stored]")) localStorage.removeItem(sessionStorage.getItem(SENT));
    sessionStorage.removeItem(SENT);
  });

  if (form()) {
    addEventListener("hashchange", () => show(decodeURIComponent(location.hash.slice(1))));
    const faulty = document.querySelector(".step [aria-invalid]");
    show(faulty ? faulty.closest(".step").id : decodeURIComponent(location.hash.slice(1)));
    if (!("fresh" in form().elements.origin.dataset)) keep();
    else if (kept()) restore(kept());
  } else if (answers) {
    for (const [name, value] of kept() || []) {
      const input = answers.elements[name];
      if (input && input.type !== "hidden") input.value = value;
    }
  }
})();
