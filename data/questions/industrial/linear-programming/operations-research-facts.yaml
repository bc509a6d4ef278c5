title: Facts of linear programming and its relatives
exams: [gate, ese, rpsc, ssc]
difficulty: easy
level: recall
facts:
  What shape is the feasible region of a linear programme?:
    Convex: Each linear constraint allows a half-space. The segment between two feasible points stays within every half-space, so the region is convex.
    Always circular: Its boundaries are flat.
    Always rectangular: Constraints may have any slope.
    Often disconnected: The segment between feasible points is feasible.
  Which variable is added to turn a $\le$ constraint into an equation?:
    Slack: The left side may fall short of the limit. A non-negative slack variable, standing for the unused resource, makes up the gap.
    Surplus: It is subtracted from the other type.
    Artificial: It only supplies a starting basis.
    Dual: It belongs to another programme.
  What is the dual of the dual?:
    The primal: Forming a dual transposes the coefficients, swaps costs with limits and swaps maximising with minimising. Doing so twice undoes every change.
    The dual again: Each step exchanges the two.
    An infeasible problem: Only if the primal is.
    An unbounded problem: Only if the primal is.
  What is a basic solution with a basic variable at zero called?:
    Degenerate: 'Basic variables are normally positive. A zero one makes the solution degenerate: a pivot may then change the basis without improving the objective.'
    Unbounded: That concerns the objective.
    Infeasible: Zero is allowed.
    Redundant: That describes a constraint.
  What does a positive artificial variable at the end of phase one show?:
    No feasible solution: Phase one minimises the sum of the artificial variables. If it cannot reach zero, no point meets all the original constraints.
    An unbounded objective: That shows in the ratio test.
    Alternative optima: They show as a zero reduced cost.
    A unique optimum: No feasible point was found.
  What does the minimum-ratio test of the simplex method choose?:
    The leaving variable: As the entering variable grows, the basic variable with the least ratio reaches zero first. It must leave, or it would turn negative.
    The entering variable: Reduced costs choose that.
    The starting basis: That is chosen beforehand.
    The penalty $M$: That is just a large number.
  What is the shadow price of a resource that is not fully used at the optimum?:
    Zero: A shadow price is the gain from one more unit of the resource. Some is already left over, so more gains nothing.
    Its market price: Shadow prices measure gain in the objective.
    Infinite: It is not scarce.
    The unused amount: That is a quantity, not a price.
  Which problem does the Hungarian method solve?:
    Assignment: It reduces the rows and columns of a cost matrix until each job can be paired with its own machine at a zero entry.
    Queueing: That uses probability.
    Replacement: That compares average costs.
    Forecasting: That uses past data.
  Which method tests a transportation plan for optimality?:
    MODI: The modified distribution method finds $c_{ij} - u_i - v_j$ for each empty cell. If none is negative, no change of route can cut the cost.
    North-west corner: It only gives a start.
    Least cost: It only gives a start.
    Vogel's approximation: It only gives a start.
  What is a customer doing who sees a long queue and does not join?:
    Balking: Balking is refusing to join the queue at all, whereas reneging is joining and then leaving before being served.
    Reneging: That is leaving after joining.
    Jockeying: That is changing queues.
    Pre-empting: That is interrupting a service.
