// A scientific calculator that works as GATE's does. A function acts at once on the number shown,
// so sin 30° is 30 then sin. Operators follow the usual precedence. Only its buttons work it.

const BINARY = {
  "+": [1, (x, y) => x + y],
  "−": [1, (x, y) => x - y],
  "×": [2, (x, y) => x * y],
  "÷": [2, (x, y) => x / y],
  mod: [2, (x, y) => x % y],
  "^": [3, (x, y) => x ** y],
  yroot: [3, (x, y) => (x < 0 && Math.abs(y % 2) === 1 ? -((-x) ** (1 / y)) : x ** (1 / y))],
  logbase: [3, (x, y) => Math.log(x) / Math.log(y)],
};

function factorial(n) {
  if (!Number.isInteger(n) || n < 0 || n > 170) return NaN;
  return n ? n * factorial(n - 1) : 1;
}

/** `unit()` gives the radians in the unit of angle that is chosen. */
function unaryFunctions(unit) {
  // The sine of 180° comes out as 1e-16, because π is not held exactly.
  const tidy = (value, x) => (Math.abs(value) < 1e-15 * Math.abs(x * unit()) ? 0 : value);
  const [sin, cos] = [Math.sin, Math.cos].map((f) => (x) => tidy(f(x * unit()), x));
  const inverse = (f) => (x) => f(x) / unit();
  const { sinh, cosh, tanh, asinh, acosh, atanh, log2, exp, sqrt, cbrt, abs } = Math;
  return {
    sin, cos, sinh, cosh, tanh, asinh, acosh, atanh, log2, exp, sqrt, cbrt, abs, factorial,
    tan: (x) => sin(x) / cos(x),
    asin: inverse(Math.asin),
    acos: inverse(Math.acos),
    atan: inverse(Math.atan),
    ln: Math.log,
    log: Math.log10,
    pow10: (x) => 10 ** x,
    square: (x) => x * x,
    cube: (x) => x ** 3,
    reciprocal: (x) => 1 / x,
    percent: (x) => x / 100,
  };
}

/** Returns a function that takes a key's name, and gives back the calculator's two lines. */
function newCalculator(inDegrees) {
  const unary = unaryFunctions(() => (inDegrees() ? Math.PI / 180 : 1));
  const format = (x) => (Number.isFinite(x) ? `${Number(x.toPrecision(13))}` : "Math Error");
  let pending = []; // each { left, operator } that waits for its right side, and each open bracket
  let value = 0;
  let typed = null; // the digits of `value`, while they are being keyed in
  let afterOperator = false;
  let memory = 0;

  function settle(precedence) {
    while (pending.at(-1)?.operator && BINARY[pending.at(-1).operator][0] >= precedence) {
      const { left, operator } = pending.pop();
      value = BINARY[operator][1](left, value);
    }
  }

  /** Returns the digits after this key, or null if the key is no part of typing a number. */
  function typeKey(key) {
    const text = typed ?? "0";
    if (/^\d$/.test(key)) return text.length < 20 ? text.replace(/(^-?|e[+-])0$/, "$1") + key : text;
    if (key === ".") return /[.e]/.test(text) ? text : `${text}.`;
    if (key === "Exp") return /e/.test(typed ?? format(value)) ? typed : `${typed ?? format(value)}e+0`;
    if (typed === null) return null;
    if (key === "back") return text.slice(0, -1).replace(/e[+-]$/, "").replace(/^-?$/, "0");
    if (key !== "sign") return null;
    if (/e/.test(text)) return text.replace(/e[+-]/, (found) => (found === "e+" ? "e-" : "e+"));
    return text.startsWith("-") ? text.slice(1) : `-${text}`;
  }

  function act(key) {
    if (key in BINARY) {
      if (afterOperator) value = pending.pop().left;
      settle(BINARY[key][0]);
      pending.push({ left: value, operator: key });
    } else if (key in unary) value = unary[key](value);
    else if (key === "(") [pending, value] = [[...pending, {}], 0];
    else if (key === ")" || key === "=") {
      do settle(0);
      while (pending.pop() && key === "=");
    } else if (key === "C") [pending, value] = [[], 0];
    else if (key === "MS") memory = value;
    else if (key === "MC") memory = 0;
    else if (key === "M+") memory += value;
    else if (key === "M−") memory -= value;
    else value = { sign: -value, pi: Math.PI, e: Math.E, MR: memory }[key] ?? value;
  }

  return (key) => {
    typed = typeKey(key);
    if (typed === null) act(key);
    else value = Number(typed);
    afterOperator = key in BINARY;
    const steps = pending.map(({ left, operator }) => (operator ? `${format(left)} ${operator}` : "("));
    return [`${memory ? "M  " : ""}${steps.join(" ")}`, typed ?? format(value)];
  };
}

function showCalculator(open) {
  if (!byId("calculator")) return;
  byId("calculator").hidden = !open;
  byId("open-calculator").setAttribute("aria-expanded", open);
}

const pressCalculatorKey = newCalculator(() => byId("degrees").checked);
onClick("open-calculator", () => showCalculator(byId("calculator").hidden));
onClick("close-calculator", () => showCalculator(false));
onClick("calculator-keys", ({ target }) => {
  const key = target.closest("button")?.dataset.press;
  if (key) [byId("calculator-steps").value, byId("calculator-value").value] = pressCalculatorKey(key);
});
