const SVG = "http://www.w3.org/2000/svg";
const PAINT = ["fill", "stroke", "color", "font-family", "font-size"];
const MARGIN = 20;
const LINE = 24;

/** A copy with its colours written out, since a saved file has no style sheet. */
function paintedCopy(source: SVGSVGElement): SVGSVGElement {
  const copy = document.importNode(source, true);
  const copies = [copy, ...copy.querySelectorAll<SVGElement>("*")];
  for (const [index, element] of [source, ...source.querySelectorAll("*")].entries()) {
    const style = getComputedStyle(element);
    for (const name of PAINT) copies[index]?.style.setProperty(name, style.getPropertyValue(name));
  }
  copy.style.overflow = "visible";
  return copy;
}

/** Saves a card's legend and charts, one under another, as a single SVG file. */
export function downloadCharts(card: HTMLElement, title: string): void {
  const sheet = document.createElementNS(SVG, "svg");
  let [width, y] = [480, MARGIN];
  const place = (element: SVGElement, x: number, top: number): void => {
    element.setAttribute("x", String(x));
    element.setAttribute("y", String(top));
    sheet.append(element);
  };
  const write = (words: string, x: number): void => {
    const text = document.createElementNS(SVG, "text");
    text.textContent = words;
    place(text, x, y + 10);
    y += LINE;
  };

  write(title, MARGIN);
  for (const part of card.querySelectorAll("[data-legend], [data-chart]")) {
    const picture = part.querySelector("svg");
    if (!picture) continue;
    const size = picture.getBoundingClientRect();
    if (part.hasAttribute("data-legend")) {
      place(paintedCopy(picture), MARGIN, y);
      write(part.textContent, MARGIN + size.width + 6);
    } else {
      write(part.getAttribute("aria-label") ?? "", MARGIN);
      place(paintedCopy(picture), MARGIN, y);
      y += size.height + MARGIN;
      width = Math.max(width, size.width + 2 * MARGIN);
    }
  }

  const { color, backgroundColor } = getComputedStyle(document.body);
  sheet.setAttribute("width", String(width));
  sheet.setAttribute("height", String(y));
  sheet.setAttribute("style", `font: 13px system-ui, sans-serif; fill: ${color}; background: ${backgroundColor}`);
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([new XMLSerializer().serializeToString(sheet)], { type: "image/svg+xml" }));
  link.download = `${title}.svg`;
  link.click();
  URL.revokeObjectURL(link.href);
}
