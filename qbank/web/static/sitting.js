// The invigilator's list, which renews itself, and the button that prints slips.
"use strict";

async function renewList(list) {
  const fault = document.getElementById("live-fault");
  try {
    // Renewing would take the keyboard's place in the list away.
    if (!document.hidden && !list.querySelector(":focus-visible")) {
      qbank.fill(list, await qbank.request(location.href));
    }
    fault.hidden = true;
  } catch (error) {
    Object.assign(fault, { hidden: false, textContent: `This list is out of date. ${error.message}` });
  }
  setTimeout(renewList, 4000, list);
}

for (const list of document.querySelectorAll("[data-live]")) setTimeout(renewList, 4000, list);
document.querySelector("[data-print]")?.addEventListener("click", () => print());
