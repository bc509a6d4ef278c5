title: Current, removal rate and feed in ECM
exams: [gate, ese]
difficulty: medium
level: multi-step
family: ecm
givens:
  voltage: {of: [10, 12, 15, 18], unit: V}
  gap: {of: [0.25, 0.3, 0.4, 0.5], unit: mm}
  area: {of: [400, 600, 750, 900, 1200], unit: mm^2}
  resistivity: {of: [40, 50, 60, 80], unit: Ω·mm}
  work:
    rows:
      - {metal: iron, molar_mass: 55.85 g/mol, valency: 2, density: 7860 kg/m^3}
      - {metal: nickel, molar_mass: 58.69 g/mol, valency: 2, density: 8900 kg/m^3}
      - {metal: aluminium, molar_mass: 26.98 g/mol, valency: 3, density: 2700 kg/m^3}
  efficiency: {of: [80, 85, 90], unit: '%'}
  faraday: 96500 C/mol
solver: manufacturing.unconventional.ecm_feed_rate
text: >
  A cavity is sunk in {{ metal }} by electrochemical machining, with a tool whose flat face has an area of {{ area }}. A steady gap of
  {{ gap }} is filled with electrolyte of resistivity {{ resistivity }}, and {{ voltage }} is applied across it. The metal (molar mass
  {{ molar_mass }}, density {{ density }}) dissolves with a valency of {{ valency }}, at a current efficiency of {{ efficiency }}.
  Take Faraday's constant as {{ faraday }}, and neglect overpotentials and side cutting.
ask:
  current: {prompt: The current, unit: A, decimals: 0, marks: 2}
  removal_rate:
    prompt: The material removal rate
    unit: mm^3/s
    decimals: 2
    marks: 4
    follows: efficiency * current * molar_mass / (valency * faraday * density)
    slips:
      - {value: removal_rate * valency, why: This omits the valency; each atom needs as many electrons as its valency.}
      - {value: removal_rate / efficiency, why: This omits the current efficiency; only part of the current dissolves metal.}
      - {value: removal_rate / efficiency^2, why: The efficiency multiplies the ideal rate; it does not divide it.}
      - {value: removal_rate / valency, why: The molar mass is divided by the valency just once.}
      - {value: removal_rate * (1 - efficiency) / efficiency, why: That uses the share of the current that is wasted.}
  feed_rate:
    prompt: The feed rate of the tool that keeps the gap steady
    unit: mm/min
    marks: 2
    follows: removal_rate / area
parts:
  - prompt: Calculate the current and the material removal rate.
    asks: [current, removal_rate]
  - prompt: Explain why the gap is self-regulating at a constant feed, and find the feed rate that maintains the given gap.
    asks: [feed_rate]
    points:
      - of:
          - text: A narrower gap has less resistance and passes more current.
            terms: [resistance | current]
          - text: The work then dissolves faster than the tool advances, which restores the gap.
            terms: [faster | removal increases | dissolution increases]
    answer: >
      If the gap narrows, its resistance falls and the current rises. The work then dissolves faster than the
      tool advances, and the gap opens again. A gap that is too wide closes in the same way.
solution: |
  By Ohm's law across the gap $y$, with the resistivity $r$,

  $$I = \frac{VA}{ry} = \frac{ {{ voltage|num }} \times {{ area|num }} }{ {{ resistivity|num }} \times {{ gap|num }} } = {{ current }}$$
  ---
  By Faraday's laws, a charge $zF$ dissolves one mole, of mass $M$, where $z$ is the valency. With the current efficiency $\eta$ and the density $\rho = {{ density|to('g/mm^3') }}$,

  $$Q = \frac{\eta IM}{zF\rho} = \frac{ {{ efficiency|si }} \times {{ current|num }} \times {{ molar_mass|num }} }{ {{ valency }} \times {{ faraday|num }} \times {{ density|num('g/mm^3') }} } = {{ removal_rate }}$$
  ---
  The gap is steady when the tool advances as fast as the surface recedes:

  $$f = \frac{Q}{A} = \frac{ {{ removal_rate|num }} \times 60}{ {{ area|num }} } = {{ feed_rate }}$$
examples:
  - source: By counting ions, from the charge of the electron and Avogadro's number.
    givens: {voltage: 12 V, gap: 0.3 mm, area: 900 mm^2, resistivity: 50 Ω·mm, metal: iron, molar_mass: 56 g/mol, valency: 2,
      density: 7860 kg/m^3, efficiency: 90 %}
    answers: {current: 720 A, removal_rate: 23.925 mm^3/s, feed_rate: 1.5950 mm/min}
