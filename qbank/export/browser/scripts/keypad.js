// The box for a numerical answer. It keeps exactly what is typed: to drop the characters that the
// exam hall refuses would turn 1/2 into 12.

const isPlainNumber = (text) => /^-?\d*\.?\d*$/.test(text.trim());

const inAscii = (text) =>
  text.replace(/[−–]/g, "-").replace(/[०-९]/g, (digit) => "०१२३४५६७८९".indexOf(digit));

/** Shows or hides the remark under a box, according to what the box holds. */
function remarkOnNumber(input) {
  input.closest(".number").querySelector(".remark").textContent = isPlainNumber(input.value)
    ? ""
    : "This is saved as typed, but the real exam takes only a plain decimal such as −12.5.";
}

function fitKeypad(box, changed) {
  const input = box.querySelector("input");

  function accept(text, caret) {
    input.value = text;
    input.setSelectionRange(caret, caret);
    remarkOnNumber(input);
    changed();
  }

  function press(key) {
    const text = input.value;
    const [from, to] = [input.selectionStart, input.selectionEnd];
    const left = from === to ? Math.max(0, from - 1) : from;
    if (key === "." && (text.slice(0, from) + text.slice(to)).includes(".")) return;
    if (key === "left") accept(text, left);
    else if (key === "right") accept(text, Math.min(text.length, to + 1));
    else if (key === "clear") accept("", 0);
    else if (key === "back") accept(text.slice(0, left) + text.slice(to), left);
    else if (key !== "-") accept(text.slice(0, from) + key + text.slice(to), from + 1);
    else if (text.startsWith("-")) accept(text.slice(1), Math.max(0, to - 1));
    else accept(`-${text}`, to + 1);
  }

  input.addEventListener("click", () => box.scrollIntoView({ block: "nearest" }));
  input.addEventListener("input", () => accept(inAscii(input.value), input.selectionStart));

  const keypad = document.getElementById("keypad").content.firstElementChild.cloneNode(true);
  keypad.addEventListener("mousedown", (event) => event.preventDefault()); // keeps the caret
  keypad.addEventListener("click", ({ target }) => {
    if (!target.dataset.key) return;
    input.focus({ preventScroll: true });
    press(target.dataset.key);
  });
  box.append(keypad);
}
