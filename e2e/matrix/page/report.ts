// The report works without scripts; this only lets Escape close an open cell.

addEventListener("keydown", (event) => {
  if (event.key === "Escape") document.querySelector<HTMLElement>(".detail:target .close")?.click();
});

export {};
