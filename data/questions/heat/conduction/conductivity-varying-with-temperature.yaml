title: Wall whose conductivity varies with temperature
exams: [gate, ese, rpsc]
difficulty: medium
level: multi-step
family: varying-conductivity
givens:
  base: {from: 0.5, to: 1.2, step: 0.1}
  slope: {of: [0.001, 0.0015, 0.002]}
  hot: {from: 500, to: 900, step: 50, unit: °C}
  cold: {from: 50, to: 150, step: 25, unit: °C}
  thickness: {from: 150, to: 300, step: 25, unit: mm}
let:
  mean_temperature: {formula: (hot + cold) / 2, unit: °C}
  unit_k: base * 1 W/(m·K)
  mean_k: {formula: unit_k * (1 + slope * (mean_temperature - 0 °C) / (1 K)), unit: W/(m·K)}
  flux: {formula: mean_k * (hot - cold) / thickness, unit: kW/m^2}
text: |
  A plane wall {{ thickness }} thick has a conductivity $k = {{ base }}{% if base == 1 %}.0{% endif %}\,(1 + {{ slope }} T)$ W/(m·K), with $T$ in °C.
  Its faces are kept at {{ hot }} and {{ cold }}.
ask:
  flux:
    prompt: The steady heat flux through the wall
    unit: kW/m^2
    decimals: 2
    slips:
      - with: {slope: 0}
        why: This uses the conductivity at 0 °C instead of that at the mean temperature.
      - value: unit_k * (1 + slope * (hot - 0 °C) / (1 K)) * (hot - cold) / thickness
        why: This uses the conductivity at the hot face instead of that at the mean temperature.
      - value: unit_k * (1 + slope * (cold - 0 °C) / (1 K)) * (hot - cold) / thickness
        why: This uses the conductivity at the cold face instead of that at the mean temperature.
      - value: unit_k * (1 + slope * mean_temperature / (1 K)) * (hot - cold) / thickness
        why: The law takes the temperature in °C, not in kelvins.
      - value: unit_k * (1 + slope * (hot + cold - 2 * (0 °C)) / (1 K)) * (hot - cold) / thickness
        why: This finds the conductivity at the sum of the face temperatures; the mean temperature is half that sum.
      - value: unit_k * slope * (mean_temperature - 0 °C) / (1 K) * (hot - cold) / thickness
        why: The constant part of the conductivity is left out.
solution: |
  The flux $q = -k\,dT/dx$ is the same at every section, so $qL = \int_{T_2}^{T_1} k\,dT$. As $k$ is linear in $T$, the
  integral equals $k_m(T_1 - T_2)$, where $k_m$ is the conductivity at the mean temperature
  $({{ hot|num }} + {{ cold|num }})/2 = {{ mean_temperature }}$:

  $$k_m = {{ base }}{% if base == 1 %}.0{% endif %}\,(1 + {{ slope }} \times {{ mean_temperature|num }}) = {{ mean_k }}$$
  ---
  $$q = \frac{k_m(T_1 - T_2)}{L} = \frac{ {{ mean_k|si }}\,({{ hot|num }} - {{ cold|num }})}{ {{ thickness|si }} }\ \mathrm{W/m^2} = {{ flux }}$$
examples:
  - source: Fourier's law integrated over temperature by quad.
    givens: {base: 0.5, slope: 0.001, hot: 650 °C, cold: 75 °C, thickness: 200 mm}
    answers: {flux: 1.95859 kW/m^2}
