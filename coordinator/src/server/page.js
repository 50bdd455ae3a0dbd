// Keeps the page up to date, and carries out its buttons. The server does all the drawing.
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

// The focus stays on its link or button, and each table where it was scrolled to.
function swap(stale, fresh) {
  const focused = [...stale.querySelectorAll("a, button")].indexOf(document.activeElement);
  const offsets = [...stale.querySelectorAll(".scroll")].map((box) => box.scrollLeft);
  stale.replaceWith(fresh);
  fresh.querySelectorAll(".scroll").forEach((box, index) => box.scrollTo(offsets[index] || 0, 0));
  const link = fresh.querySelectorAll("a, button")[focused];
  if (link) {
    link.focus({ preventScroll: true });
  }
}

// The header shows the coordinator that no other site has sent the request.
async function press(event) {
  const button = event.target.closest("button[data-post]");
  if (button === null || !confirm(button.dataset.question)) {
    return;
  }
  const answer = document.getElementById("answer");
  try {
    const request = { method: "POST", headers: { "X-Slotwright-Action": "1" } };
    const response = await fetch(location.origin + button.dataset.post, request);
    answer.textContent = response.ok ? `${button.textContent}: accepted.` : await response.text();
  } catch {
    answer.textContent = "The coordinator did not answer.";
  }
}

document.addEventListener("click", press);
setTimeout(refresh, PAUSE_MS);
