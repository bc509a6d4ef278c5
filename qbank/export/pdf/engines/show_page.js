// Runs in the browser that prints. The page's own content can run no script: see chromium.py.

async function addFont(family, weight, style, base64) {
  const bytes = Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0));
  document.fonts.add(await new FontFace(family, bytes, { weight, style }).load());
}

// An SVG inside <img> cannot use the page's fonts. So a figure with text moves into a shadow tree,
// where it has those fonts, and where its styles and ids still cannot touch the page.
function giveFigureOurFonts(image) {
  const prefix = "data:image/svg+xml;base64,";
  const source = image.getAttribute("src") ?? "";
  if (!source.startsWith(prefix)) return;
  const binary = atob(source.slice(prefix.length));
  if (!/<(\w+:)?text\b/.test(binary)) return;
  const bytes = new Uint8Array(binary.length);
  for (let at = 0; at < binary.length; at++) bytes[at] = binary.charCodeAt(at);
  const parsed = new DOMParser().parseFromString(new TextDecoder().decode(bytes), "image/svg+xml");
  const svg = parsed.documentElement;
  if (!(svg instanceof SVGSVGElement) || parsed.querySelector("parsererror")) return;
  const sides = [svg.width.baseVal, svg.height.baseVal];
  if (sides.some((side) => side.unitType < 5 && side.unitType !== 1)) return; // %, em or ex
  const [width, height] = sides.map((side) => side.value);
  for (const element of svg.querySelectorAll("*")) {
    const isDrawing = element instanceof SVGElement && !(element instanceof SVGScriptElement);
    if (!isDrawing || element instanceof SVGForeignObjectElement) element.remove();
    if (element instanceof SVGAElement) element.replaceWith(...element.childNodes);
  }
  if (!svg.hasAttribute("viewBox")) svg.setAttribute("viewBox", `0 0 ${width} ${height}`);
  svg.style.cssText += ";display:block;width:100%;height:100%";
  const frame = document.createElement("span");
  frame.className = `${image.className} inlined`;
  frame.style.cssText = `width:${width}px;aspect-ratio:${width}/${height};contain:strict`;
  const plain = document.createElement("div");
  plain.style.cssText = "all:initial;display:block;height:100%;font-family:'qbank Serif',serif";
  plain.append(svg);
  frame.attachShadow({ mode: "closed" }).append(plain);
  image.replaceWith(frame);
}

async function showPage(stylesheet, footer, body) {
  const [shared, own] = document.head.querySelectorAll("style");
  if (shared.textContent !== stylesheet) shared.textContent = stylesheet;
  own.textContent = footer;
  const content = document.createElement("template"); // Nothing loads while it is in a template.
  content.innerHTML = body;
  content.content.querySelectorAll("img").forEach(giveFigureOurFonts);
  document.body.replaceChildren(content.content);
  const loading = [...document.images].filter((image) => !image.complete);
  await Promise.all(loading.map((image) => new Promise((done) => (image.onload = image.onerror = done))));
}
