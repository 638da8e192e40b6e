"use strict";
const captions = [...document.querySelectorAll("#captions section")];
const words = captions.flatMap((each, index) => (each.hasAttribute("data-word") ? [index + 1] : []));
const parts = [...document.querySelectorAll("[data-frames]")].map((element) => ({
  element,
  runs: element.dataset.frames.split(",").map((run) => run.split("-").map(Number)),
}));
const slider = document.querySelector("nav input");
const play = document.getElementById("play");
let frame = 1;
let timer = null;

function show(number) {
  frame = slider.value = Math.max(1, Math.min(number, captions.length));
  for (const { element, runs } of parts) {
    element.toggleAttribute("hidden", !runs.some((run) => run[0] <= frame && frame <= run.at(-1)));
  }
  captions.forEach((each, index) => (each.hidden = index + 1 !== frame));
}

function pause() {
  clearInterval(timer);
  timer = null;
  play.textContent = "Play";
}

function go(number) {
  pause();
  show(number);
}

const actions = {
  first: () => go(1),
  "word-back": () => go(words.findLast((each) => each < frame) ?? 1),
  back: () => go(frame - 1),
  next: () => go(frame + 1),
  word: () => go(words.find((each) => each > frame) ?? captions.length),
  last: () => go(captions.length),
  play() {
    if (timer !== null) return pause();
    if (frame === captions.length) show(1);
    play.textContent = "Pause";
    timer = setInterval(() => {
      show(frame + 1);
      if (frame === captions.length) pause();
    }, 900);
  },
};
const keys = { Home: "first", b: "word-back", ArrowLeft: "back", " ": "play", ArrowRight: "next", w: "word", End: "last" };

for (const [name, action] of Object.entries(actions)) {
  document.getElementById(name).addEventListener("click", action);
}
slider.addEventListener("input", () => go(Number(slider.value)));
document.addEventListener("keydown", (event) => {
  const action = actions[keys[event.key]];
  // Space presses the button that has the focus, as it does on any page.
  const pressing = event.key === " " && event.target.matches("button");
  if (action && !pressing && !event.ctrlKey && !event.metaKey && !event.altKey) {
    event.preventDefault();
    action();
  }
});
document.querySelector("nav").hidden = false;
show(1);
