// The box for a numerical answer. As in the exam hall, it takes a plain decimal and nothing else.

const PLAIN_NUMBER = /^-?\d*\.?\d*$/;

const inAscii = (text) =>
  text.replace(/[−–]/g, "-").replace(/[०-९]/g, (digit) => "०१२३४५६७८९".indexOf(digit));

/** True once after a refusal, so that a quick typist sees what the box holds before going on. */
function heldBack() {
  const refusal = document.querySelector(".refused.unheeded:not(:empty)");
  refusal?.classList.remove("unheeded");
  refusal?.scrollIntoView({ block: "nearest" });
  return Boolean(refusal);
}

function fitKeypad(box, changed) {
  const input = box.querySelector("input");
  const refusal = box.querySelector(".refused");
  let before = "";

  function accept(text, caret) {
    const fits = PLAIN_NUMBER.test(text) && text.length <= input.maxLength;
    const at = fits ? caret : Math.max(0, caret - (text.length - before.length));
    // The warning stays while typing goes on, or 1/2 would turn into 12 unnoticed.
    if (!fits) {
      refusal.textContent = "Only a plain number such as −12.5 is taken. Check the box.";
      refusal.classList.add("unheeded");
    } else if (text.length < before.length || !before) refusal.textContent = "";
    before = input.value = fits ? text : before;
    input.setSelectionRange(at, at);
    if (fits) changed();
  }

  function press(key) {
    const text = (before = input.value);
    const [from, to] = [input.selectionStart, input.selectionEnd];
    const left = from === to ? Math.max(0, from - 1) : from;
    if (key === "left") accept(text, left);
    else if (key === "right") accept(text, Math.min(text.length, to + 1));
    else if (key === "clear") accept("", 0);
    else if (key === "back") accept(text.slice(0, left) + text.slice(to), left);
    else if (key !== "-") accept(text.slice(0, from) + key + text.slice(to), from + 1);
    else if (text.startsWith("-")) accept(text.slice(1), Math.max(0, to - 1));
    else accept(`-${text}`, to + 1);
  }

  input.addEventListener("click", () => box.scrollIntoView({ block: "nearest" }));
  input.addEventListener("beforeinput", () => (before = input.value));
  input.addEventListener("input", () => {
    accept(inAscii(input.value.trim()), input.selectionStart);
  });

  const keypad = document.getElementById("keypad").content.firstElementChild.cloneNode(true);
  keypad.addEventListener("mousedown", (event) => event.preventDefault()); // keeps the caret
  keypad.addEventListener("click", ({ target }) => {
    if (!target.dataset.key) return;
    input.focus({ preventScroll: true });
    press(target.dataset.key);
  });
  box.append(keypad);
}
