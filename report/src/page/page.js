// Shows the timetables that the address names or the search finds. Printing takes what is shown.
(() => {
  const [tools, search, marks, found, main] = ["tools", "search", "marks", "found", "main"].map((id) =>
    document.getElementById(id),
  );
  const sections = [...document.querySelectorAll("section")];
  const weeks = sections.filter((section) => section.matches(".week"));
  const links = [...document.querySelectorAll("nav a")];
  const fold = (text) => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase().trim();
  const folded = new Map();
  const holds = (element, words) => {
    if (!folded.has(element)) folded.set(element, fold(element.textContent));
    return folded.get(element).includes(words);
  };

  // Timetables whose owner has the name or, if there are none, whose lessons have it.
  function find(words) {
    const named = weeks.filter((week) => holds(week.querySelector("h2 span"), words));
    if (named.length > 0) return named;
    const lessons = [...document.querySelectorAll(".week td > div")].filter((it) => holds(it, words));
    lessons.forEach((lesson) => lesson.parentElement.classList.add("hit"));
    main.classList.add("searching");
    return lessons.map((lesson) => lesson.closest("section"));
  }

  function show() {
    const words = fold(search.value);
    const wanted = location.hash.slice(1);
    document.querySelectorAll(".hit").forEach((cell) => cell.classList.remove("hit"));
    main.classList.remove("searching");
    const chosen = sections.filter((section) => [section.id, section.dataset.group].includes(wanted));
    const shown = new Set(words ? find(words) : wanted && chosen.length > 0 ? chosen : sections);
    sections.forEach((section) => (section.hidden = !shown.has(section)));
    found.textContent = words ? `${shown.size} ${shown.size === 1 ? "timetable" : "timetables"} found` : "";
    links.forEach((link) => (link.ariaCurrent = !words && link.hash === `#${wanted}` ? "page" : null));
  }

  function go() {
    search.value = "";
    show();
    main.focus({ preventScroll: true });
    main.scrollIntoView();
  }

  tools.hidden = false;
  tools.addEventListener("submit", (event) => {
    event.preventDefault();
    main.focus();
  });
  search.addEventListener("input", show);
  marks.addEventListener("change", () => document.body.classList.toggle("quiet", !marks.checked));
  document.getElementById("print").addEventListener("click", () => print());
  addEventListener("hashchange", go);
  addEventListener("click", ({ target }) => target.hash && target.hash === location.hash && go());
  document.querySelector(".skip").addEventListener("click", (event) => {
    event.preventDefault();
    event.stopPropagation();
    main.focus();
  });
  addEventListener("keydown", (event) => {
    if (event.key === "/" && event.target !== search) {
      event.preventDefault();
      search.focus();
    }
  });
  if (matchMedia("(max-width: 800px)").matches) {
    document.querySelectorAll("details").forEach((list) => (list.open = false));
  }
  show();
})();
