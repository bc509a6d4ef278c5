// Collecting and previewing a question without leaving the list.
"use strict";

for (const form of document.querySelectorAll("form[data-collect]")) {
  form.addEventListener("submit", async (event) => {
    event.preventDefault();
    try {
      const { collected, count } = await qbank.post(form.action, new FormData(form));
      form.elements.wanted.value = collected ? "no" : "yes";
      form.querySelector("button").setAttribute("aria-pressed", collected);
      document.getElementById("collected-count").textContent = count;
    } catch {
      form.submit(); // The page that follows says what is wrong.
    }
  });
}

for (const button of document.querySelectorAll("[data-peek]")) {
  button.addEventListener("click", async () => {
    const panel = button.closest("li").querySelector(".peek");
    panel.hidden = !panel.hidden;
    button.setAttribute("aria-expanded", !panel.hidden);
    if (panel.hidden || panel.children.length) return;
    try {
      qbank.fill(panel, await qbank.request(button.dataset.peek));
    } catch (error) {
      panel.textContent = error.message;
    }
  });
}
