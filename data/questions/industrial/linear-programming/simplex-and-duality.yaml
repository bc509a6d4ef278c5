title: The simplex method and duality
exams: [gate, ese]
difficulty: medium
level: recall
family: simplex
text: A linear programme with non-negative variables is to be maximised by the simplex method.
statements:
  about: such a programme
  right:
    - {text: A basic feasible solution in which a basic variable is zero is degenerate., why: 'Basic variables are normally positive. When one is zero, more constraints than necessary pass through that corner, which is degeneracy.', tag: degenerate}
    - {text: 'If it has a finite optimum, its dual has the same optimal value.', why: 'By the strong duality theorem, the maximum of the primal equals the minimum of the dual.', tag: value}
    - {text: 'If its objective is unbounded, its dual has no feasible solution.', why: Any feasible solution of the dual would put a bound on the objective., tag: dual-unbounded}
    - {text: A constraint with positive slack at the optimum has a shadow price of zero., why: More of a resource that is already left over adds nothing., tag: slack}
    - {text: 'If two different corners are optimal, so is each point on the segment that joins them.', why: 'The feasible region is convex, and the objective is linear.', tag: many}
    - {text: The minimum-ratio test picks the variable that leaves the basis., why: It finds the basic variable that first falls to zero., tag: ratio}
    - {text: 'Its dual has one variable for each of its constraints, non-negativity apart.', why: Each dual variable is the price of one constraint., tag: size}
  wrong:
    - {text: A tie for the entering variable shows that the next solution is degenerate., why: It is a tie for the leaving variable that makes the next solution degenerate., tag: degenerate}
    - {text: 'If it has a finite optimum, the optimal value of its dual is strictly greater.', why: 'By the strong duality theorem, the two optimal values are equal; only non-optimal dual solutions give more.', tag: value}
    - {text: 'If its objective is unbounded, the objective of its dual is unbounded too.', why: 'Any feasible dual solution would put an upper bound on the objective, so the dual must be infeasible.', tag: dual-unbounded}
    - {text: A constraint with positive slack at the optimum has a positive shadow price., why: By complementary slackness its shadow price is zero., tag: slack}
    - {text: 'It can have exactly two optimal points, at neighbouring corners.', why: Every point between the two would be optimal as well., tag: many}
    - {text: The minimum-ratio test picks the variable that enters the basis., why: The reduced costs pick the entering variable; the ratios pick the leaving one., tag: ratio}
    - {text: An unbounded feasible region implies that there is no finite optimum., why: 'The objective need not grow in the open direction, as when maximising $x - y$ with $x \le 1$.', tag: region}
