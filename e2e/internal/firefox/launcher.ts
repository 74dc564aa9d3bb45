// Keeps one iframe for each page that the server wants open.

const shown = new Map<string, HTMLIFrameElement>();

async function follow(): Promise<void> {
  for (;;) {
    const wanted = (await (await fetch("/next", { method: "POST" })).json()) as { id: string; url: string };
    shown.get(wanted.id)?.remove();
    shown.delete(wanted.id);
    if (!wanted.url) continue;
    const frame = Object.assign(document.createElement("iframe"), { src: wanted.url });
    // All in one place: a frame that is out of sight gets few animation frames.
    frame.style.cssText = "position: fixed; inset: 0; width: 100%; height: 100%; border: 0";
    shown.set(wanted.id, document.documentElement.appendChild(frame));
  }
}

void follow();

export {};
