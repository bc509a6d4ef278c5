title: Facts of linear programming and its relatives
exams: [gate, ese, rpsc, ssc]
difficulty: easy
level: recall
facts:
  What shape is the feasible region of a linear programme?:
    Convex: It is an intersection of half-spaces.
    Always circular: Its boundaries are flat.
    Always rectangular: Constraints may have any slope.
    Often disconnected: The segment between feasible points is feasible.
  Which variable is added to turn a $\le$ constraint into an equation?:
    Slack: It is the unused resource.
    Surplus: It is subtracted from the other type.
    Artificial: It only supplies a starting basis.
    Dual: It belongs to another programme.
  What is the dual of the dual?:
    The primal: Transposing twice restores the problem.
    The dual again: Each step exchanges the two.
    An infeasible problem: Only if the primal is.
    An unbounded problem: Only if the primal is.
  What is a basic solution with a basic variable at zero called?:
    Degenerate: It may make the simplex method stall.
    Unbounded: That concerns the objective.
    Infeasible: Zero is allowed.
    Redundant: That describes a constraint.
  What does a positive artificial variable at the end of phase one show?:
    No feasible solution: The constraints cannot all be met.
    An unbounded objective: That shows in the ratio test.
    Alternative optima: They show as a zero reduced cost.
    A unique optimum: No feasible point was found.
  What does the minimum-ratio test of the simplex method choose?:
    The leaving variable: It is the first to fall to zero.
    The entering variable: Reduced costs choose that.
    The starting basis: That is chosen beforehand.
    The penalty $M$: That is just a large number.
  What is the shadow price of a resource that is not fully used at the optimum?:
    Zero: More of it adds nothing.
    Its market price: Shadow prices measure gain in the objective.
    Infinite: It is not scarce.
    The unused amount: That is a quantity, not a price.
  Which problem does the Hungarian method solve?:
    Assignment: It pairs jobs with machines.
    Queueing: That uses probability.
    Replacement: That compares average costs.
    Forecasting: That uses past data.
  Which method tests a transportation plan for optimality?:
    MODI: It prices the empty cells.
    North-west corner: It only gives a start.
    Least cost: It only gives a start.
    Vogel's approximation: It only gives a start.
  What is a customer doing who sees a long queue and does not join?:
    Balking: The customer never enters.
    Reneging: That is leaving after joining.
    Jockeying: That is changing queues.
    Pre-empting: That is interrupting a service.
