// Keeps the page up to date. The server does all the drawing.
"use strict";

const PAUSE_MS = 2000;

async function refresh() {
  const offline = document.getElementById("offline");
  try {
    const url = location.origin + location.pathname;
    const response = await fetch(url, { signal: AbortSignal.timeout(5 * PAUSE_MS) });
    const page = new DOMParser().parseFromString(await response.text(), "text/html");
    const [stale, fresh] = [document, page].map((root) => root.querySelector("main"));
    offline.hidden = fresh !== null;
    if (fresh !== null && document.getSelection().isCollapsed) {
      swap(stale, fresh);
    }
  } catch {
    offline.hidden = false;
  }
  setTimeout(refresh, PAUSE_MS);
}

// The focus stays on its link, and each table where it was scrolled to.
function swap(stale, fresh) {
  const focused = [...stale.querySelectorAll("a")].indexOf(document.activeElement);
  const offsets = [...stale.querySelectorAll(".scroll")].map((box) => box.scrollLeft);
  stale.replaceWith(fresh);
  fresh.querySelectorAll(".scroll").forEach((box, index) => box.scrollTo(offsets[index] || 0, 0));
  const link = fresh.querySelectorAll("a")[focused];
  if (link) {
    link.focus({ preventScroll: true });
  }
}

setTimeout(refresh, PAUSE_MS);
