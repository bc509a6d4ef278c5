title: Freezing of a hypoeutectic alloy
exams: [ese, rpsc]
difficulty: medium
level: multi-step
forms: [long]
givens:
  mass: {of: [10, 12, 15, 20, 25], unit: kg}
  content: {from: 26, to: 40, step: 2, unit: '%'}
  melting_a: {of: [650, 700, 750], unit: °C}
  melting_b: {of: [520, 550, 580], unit: °C}
  eutectic_temperature: {of: [320, 350, 380], unit: °C}
  held_at: {from: 350, to: 480, step: 10, unit: °C}
  alpha_limit: {of: [12, 15, 18], unit: '%'}
  eutectic: {of: [56, 60, 62, 65], unit: '%'}
  beta_limit: {of: [88, 90, 92], unit: '%'}
  alpha_room: {of: [2, 3, 4], unit: '%'}
  beta_room: {of: [97, 98, 99], unit: '%'}
solver: materials.eutectics.hypoeutectic_alloy
require:
  - held_at - eutectic_temperature > 25 K and solid_mass > 0.25 * mass
  # A lever read backwards, or ended at the limit of solubility, must miss the key.
  - abs(solid_mass / mass - 0.5) > 0.02
  - liquid_content - solid_content > 1.025 * (liquid_content - alpha_limit)
figure: materials.eutectics.straight_boundaries
text: |
  Metals A and B melt at {{ melting_a }} and {{ melting_b }}, and form a eutectic of {{ eutectic }} B at {{ eutectic_temperature }}. At that temperature the
  solid solution $\alpha$ holds {{ alpha_limit }} B and the solid solution $\beta$ holds {{ beta_limit }} B. At room temperature they hold {{ alpha_room }} and {{ beta_room }} B.
  All percentages are by mass, and every boundary of the phase diagram is a straight line.

  A melt of {{ mass }}, with {{ content }} B, is cooled so slowly that it is always in equilibrium.
ask:
  liquidus:
    prompt: The temperature at which freezing begins
    unit: °C
    decimals: 0
  liquid_content:
    prompt: The content of B in the liquid at {{ held_at }}
    unit: '%'
    decimals: 1
    slips: [{value: solid_content, why: 'That is the solid, at the other end of the tie line.'}]
  solid_mass:
    prompt: The mass of solid at {{ held_at }}
    unit: kg
    decimals: 2
    marks: 3
    follows: mass * (liquid_content - content) / (liquid_content * (1 - alpha_limit / eutectic))
    slips:
      - value: mass - solid_mass
        why: That is the liquid; each phase goes with the opposite arm of the lever.
      - value: mass * (liquid_content - content) / (liquid_content - alpha_limit)
        why: The tie line ends on the solidus at this temperature, not at the limit of solubility.
      - value: mass * (liquid_content - content) / liquid_content
        why: The solid is not pure A; it holds some B in solution.
  primary_mass:
    prompt: The mass of primary $\alpha$ just above the eutectic temperature
    unit: kg
    decimals: 2
    marks: 3
    slips:
      - value: primary_mass + eutectic_alpha
        why: That is all the $\alpha$ after the eutectic has frozen; for primary $\alpha$ the lever ends at the eutectic.
  eutectic_alpha:
    prompt: The mass of $\alpha$ within the eutectic just below that temperature
    unit: kg
    decimals: 2
    marks: 3
    follows: (mass - primary_mass) * (beta_limit - eutectic) / (beta_limit - alpha_limit)
    slips: [{value: eutectic_mass, why: 'That is the whole eutectic, which holds $\beta$ too.'}]
  room_beta:
    prompt: The total mass of $\beta$ at room temperature
    unit: kg
    decimals: 2
    slips:
      - value: eutectic_mass - eutectic_alpha
        why: That is the $\beta$ just below the eutectic temperature; the solubilities fall on cooling.
  addition:
    prompt: The mass of pure B that, added to the original melt, would make it freeze wholly as eutectic
    unit: kg
    decimals: 2
    marks: 3
    slips: [{value: mass * (eutectic - content), why: The added metal also raises the mass of the melt.}]
parts:
  - prompt: At what temperature does freezing begin? Find the composition of the liquid and the mass of solid at {{ held_at }}.
    asks: [liquidus, liquid_content, solid_mass]
  - prompt: Describe the microstructure just below the eutectic temperature, and determine the masses of primary $\alpha$ and of eutectic $\alpha$ in it.
    asks: [primary_mass, eutectic_alpha]
    points:
      - of:
          - text: Grains of primary $\alpha$ lie in a eutectic of alternate layers of $\alpha$ and $\beta$.
            terms: [layers | lamellar | lamellae | plates]
    answer: >
      Grains of primary $\alpha$, which grew from the melt, are surrounded by the eutectic: fine alternate
      layers of $\alpha$ and $\beta$.
  - prompt: Calculate the total mass of $\beta$ at room temperature.
    asks: [room_beta]
  - prompt: How much pure B must be added to the original melt for it to freeze wholly as eutectic?
    asks: [addition]
solution: |
  **Start of freezing.** The liquidus falls in a straight line from pure A to the eutectic:

  $$T_L = {{ melting_a|num }} - ({{ melting_a|num }} - {{ eutectic_temperature|num }}) \times \frac{ {{ content|num }} }{ {{ eutectic|num }} } = {{ liquidus }}$$
  ---
  **At {{ held_at }}.** The liquidus and the solidus are straight lines from pure A, so the B content on each is proportional to the fall in temperature. This fall is
  $({{ melting_a|num }} - {{ held_at|num }})/({{ melting_a|num }} - {{ eutectic_temperature|num }}) = {{ cooled_share }}$ of the fall to the eutectic temperature. The compositions of the liquid and the solid are therefore

  $$C_L = {{ cooled_share }} \times {{ eutectic|num }} = {{ liquid_content }}, \qquad C_\alpha = {{ cooled_share }} \times {{ alpha_limit|num }} = {{ solid_content }}$$
  ---
  By the lever rule, the mass of solid in a mass $m$ of alloy of composition $C_0$ is

  $$m\,\frac{C_L - C_0}{C_L - C_\alpha} = {{ mass|num }} \times \frac{ {{ liquid_content|num }} - {{ content|num }} }{ {{ liquid_content|num }} - {{ solid_content|num }} } = {{ solid_mass }}$$
  ---
  **Just above the eutectic temperature** the tie line runs from $\alpha$ at {{ alpha_limit }} B to the eutectic liquid at {{ eutectic }} B. By the lever rule the mass of primary $\alpha$ is

  $${{ mass|num }} \times \frac{ {{ eutectic|num }} - {{ content|num }} }{ {{ eutectic|num }} - {{ alpha_limit|num }} } = {{ primary_mass }}$$
  ---
  **Just below it** the remaining liquid, ${{ mass|num }} - {{ primary_mass|num }} = {{ eutectic_mass }}$, has frozen as eutectic with {{ eutectic }} B. The tie line now runs from $\alpha$ to $\beta$ at {{ beta_limit }} B, so the mass of $\alpha$ in the eutectic is

  $${{ eutectic_mass|num }} \times \frac{ {{ beta_limit|num }} - {{ eutectic|num }} }{ {{ beta_limit|num }} - {{ alpha_limit|num }} } = {{ eutectic_alpha }}$$
  ---
  **At room temperature** the tie line runs from $\alpha$ at {{ alpha_room }} B to $\beta$ at {{ beta_room }} B. By the lever rule the mass of $\beta$ in the whole alloy is

  $${{ mass|num }} \times \frac{ {{ content|num }} - {{ alpha_room|num }} }{ {{ beta_room|num }} - {{ alpha_room|num }} } = {{ room_beta }}$$
  ---
  **For a eutectic melt** the overall composition must be {{ eutectic }} B. With a mass $x$ of B added, the mass balance of B is ${{ content|si }} \times {{ mass|num }} + x = {{ eutectic|si }}\,({{ mass|num }} + x)$, so

  $$x = {{ mass|num }} \times \frac{ {{ eutectic|si }} - {{ content|si }} }{1 - {{ eutectic|si }} } = {{ addition }}$$
examples:
  - source: Balances of total mass and of B, solved with numpy.
    givens: {mass: 20 kg, content: 30 %, melting_a: 700 °C, melting_b: 550 °C, eutectic_temperature: 350 °C,
      held_at: 420 °C, alpha_limit: 15 %, eutectic: 60 %, beta_limit: 90 %, alpha_room: 3 %, beta_room: 98 %}
    answers: {liquidus: 525 °C, liquid_content: 48 %, solid_mass: 10 kg, primary_mass: 13.333 kg,
      eutectic_alpha: 2.6667 kg, room_beta: 5.6842 kg, addition: 15 kg}
