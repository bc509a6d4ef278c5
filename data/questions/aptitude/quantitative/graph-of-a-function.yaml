title: Graph of a function built from moduli
exams: [gate]
difficulty: medium
level: multi-step
givens:
  a: {of: [-2, -1, 1, 2], exact: true}
  b: {of: [1, 2], exact: true}
  sign: {of: [1, -1], exact: true}
text: |
  Let
  $f(x) = {% if sign < 0 %}-{% endif %}\left|\,|x {% if a > 0 %}-{% else %}+{% endif %} {{ a|abs }}| - {{ b }}\,\right|$.
pools:
  - prompt: Which one of the following is the graph of $y = f(x)$? The grid lines are one unit apart.
    figure: aptitude.graphs.folded_modulus
    right:
      - {}
    wrong:
      - with: {a: -a}
        why: The graph has been shifted the wrong way along the $x$ axis.
      - with: {sign: -sign}
        why: This is the graph of $-f(x)$; the given function is never {% if sign > 0 %}negative{% else %}positive{% endif %}.
      - variant: unfolded
        why: The outer modulus has been ignored.
      - with: {b: 3 - b}
        why: This graph has its zeros at the wrong distance from $x = {{ a }}$; they must be at a distance of {{ b }} on each side.
solution: |
  The inner modulus is a V with its corner at $x = {{ a }}$. Subtracting {{ b }} lowers it, so that it is zero
  at a distance of {{ b }} on each side. The outer modulus folds the part below the axis upwards, to make
  a W.{% if sign < 0 %} The minus sign then turns the whole graph upside down.{% endif %}
