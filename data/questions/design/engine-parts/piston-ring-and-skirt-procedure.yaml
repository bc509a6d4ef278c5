title: Design procedure for piston rings and skirt
exams: [diploma]
difficulty: medium
level: recall
marks: 8
text: >
  Write the steps, with their equations and usual proportions, for designing (i) the rings and ring lands
  and (ii) the skirt of a trunk piston of diameter $D$.
points:
  - heading: Rings and lands
    of:
      - text: The radial thickness is $t_1 = D\sqrt{3p_w/\sigma_t}$, from the wall pressure and the bending stress.
        terms: [radial, pressure]
      - text: The axial thickness $t_2$ is $0.7t_1$ to $t_1$, and at least $D/(10n)$ for $n$ rings.
        terms: [axial, 0.7 | 0.7t | 0.7t1]
      - text: The top land is 1 to 1.2 times the thickness of the crown.
        terms: [top land, '1.2']
      - text: The other lands are $0.75t_2$ to $t_2$ wide.
        terms: [land | lands, 0.75 | 0.75t | 0.75t2]
      - text: The gap of the free ring is $3.5t_1$ to $4t_1$.
        terms: [gap, 3.5 | 3.5t | 3.5t1]
  - heading: Skirt
    of:
      - text: The peak gas force is $F = \pi D^2 p_{\max}/4$.
        terms: [gas, force | load]
      - text: The maximum side thrust is taken as a tenth of that force.
        terms: [thrust, tenth | 0.1 | 1/10]
      - text: The length of the skirt is the side thrust over $D$ times the allowable bearing pressure.
        terms: [length, bearing]
solution: |
  **(i) Rings and lands**

  1. A ring must press on the wall with a pressure $p_w$ (about 0.025 to 0.042 MPa) without exceeding its
     allowable bending stress $\sigma_t$. Its radial thickness is $t_1 = D\sqrt{3p_w/\sigma_t}$.
  2. Its axial thickness $t_2$ is $0.7t_1$ to $t_1$, and not less than $D/(10n)$ for $n$ rings.
  3. The top land shields the first ring from the heat. Its width $b_1$ is 1 to 1.2 times the thickness of the crown.
  4. The other lands have a width $b_2$ of $0.75t_2$ to $t_2$.
  5. The gap between the ends of the free ring is $3.5t_1$ to $4t_1$, so that the ring springs against the wall when closed.
     In the cylinder a gap of $0.002D$ to $0.004D$ is left for thermal expansion.

  **(ii) Skirt**

  1. The peak gas force is $F = \pi D^2 p_{\max}/4$.
  2. The obliquity of the connecting rod presses the skirt on the wall. The maximum side thrust is taken as
     a tenth of the gas force, $R = 0.1F$.
  3. The thrust acts on the projected area $Dl_s$. For an allowable bearing pressure $p_b$ (about 0.25 to
     0.5 MPa), the length of the skirt is $l_s = R/(Dp_b)$. It usually lies between $0.65D$ and $0.8D$.
solution_figure: design.engine_parts.piston_rings_and_skirt
