title: Kind of optimum from the graph of a programme
exams: [gate, ese]
difficulty: medium
level: direct
givens:
  case:
    of: [unique, many, unbounded, infeasible]
figure: industrial.feasible_regions.special_case
text: |
  The solid lines are the constraints of a linear programme with $x_1, x_2 \ge 0$; the arrows point to the allowed side of each. The objective is to be maximised. It is constant along the dashed line, and increases away from the origin.
pools:
  - prompt: The programme has
    right:
      - text: a unique optimal solution
        when: case == 'unique'
      - text: infinitely many optimal solutions
        when: case == 'many'
      - text: an unbounded objective
        when: case == 'unbounded'
      - text: no feasible solution
        when: case == 'infeasible'
    wrong:
      - text: a unique optimal solution
        why: That needs the objective line to leave a feasible region at a single corner.
        when: case != 'unique'
      - text: infinitely many optimal solutions
        why: That needs the objective line to leave a feasible region along an edge.
        when: case != 'many'
      - text: an unbounded objective
        why: That needs a feasible region that is open in a direction in which the objective grows.
        when: case != 'unbounded'
      - text: no feasible solution
        why: Some points here lie on the allowed side of every constraint.
        when: case != 'infeasible'
solution: |
  The feasible region consists of the points that satisfy all the constraints.{% if case != 'infeasible' %} The optimum is the last feasible point touched as the dashed line is moved away from the origin.{% endif %} {% if case == 'unique' %}The region is closed and no edge is parallel to the line, so it leaves at the single corner (4, 2).{% endif %}{% if case == 'many' %}Here the line leaves the region along the parallel edge from (0, 6) to (4, 2), so every point of that edge is optimal.{% endif %}{% if case == 'unbounded' %}The region is open to the right, so the line never leaves it, and the objective increases without limit.{% endif %}{% if case == 'infeasible' %}Here no point of the first quadrant is both below the inner line and above the outer one, so there is no feasible solution.{% endif %}
