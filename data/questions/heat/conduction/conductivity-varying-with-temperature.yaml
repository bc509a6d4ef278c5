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
  A plane wall {{ thickness }} thick has a conductivity $k = {{ base }}\,(1 + {{ slope }} T)$ W/(m·K), with $T$ in °C.
  Its faces are kept at {{ hot }} and {{ cold }}.
ask:
  flux:
    prompt: The steady heat flux through the wall
    unit: kW/m^2
    decimals: 2
    slips:
      - with: {slope: 0}
        why: That uses the conductivity at 0 °C.
      - value: unit_k * (1 + slope * (hot - 0 °C) / (1 K)) * (hot - cold) / thickness
        why: That uses the conductivity at the hot face throughout.
      - value: unit_k * (1 + slope * (cold - 0 °C) / (1 K)) * (hot - cold) / thickness
        why: That uses the conductivity at the cold face throughout.
      - value: unit_k * (1 + slope * mean_temperature / (1 K)) * (hot - cold) / thickness
        why: The law takes the temperature in °C, not in kelvins.
      - value: unit_k * (1 + slope * (hot + cold - 2 * (0 °C)) / (1 K)) * (hot - cold) / thickness
        why: The mean temperature is half the sum of the face temperatures.
      - value: unit_k * slope * (mean_temperature - 0 °C) / (1 K) * (hot - cold) / thickness
        why: The constant part of the conductivity is left out.
solution: |
  Integrating Fourier's law across the wall shows that a linear conductivity may be taken at the mean temperature,
  {{ mean_temperature }}: $k_m = {{ base }}\,(1 + {{ slope }} \times {{ mean_temperature|num }}) = {{ mean_k }}$.
  ---
  $$q = \frac{k_m\,\Delta T}{L} = \frac{ {{ mean_k|si }}\,({{ hot|num }} - {{ cold|num }})}{ {{ thickness|si }} }\ \mathrm{W/m^2} = {{ flux }}$$
examples:
  - source: Fourier's law integrated over temperature by quad.
    givens: {base: 0.5, slope: 0.001, hot: 650 °C, cold: 75 °C, thickness: 200 mm}
    answers: {flux: 1.95859 kW/m^2}
