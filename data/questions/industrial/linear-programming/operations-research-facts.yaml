title: Facts of linear programming and its relatives
exams: [gate, ese, rpsc, ssc]
difficulty: easy
level: recall
facts:
  What shape is the feasible region of a linear programme?:
    Convex: Each linear constraint allows a half-space. The segment between two feasible points stays within every half-space, so the region is convex.
    Always circular: 'Linear constraints give straight boundaries, never curved ones.'
    Always rectangular: Constraints may have any slope.
    Often disconnected: The segment between feasible points is feasible.
  Which variable is added to turn a $\le$ constraint into an equation?:
    Slack: The left side may fall short of the limit. A non-negative slack variable, standing for the unused resource, makes up the gap.
    Surplus: A surplus variable is subtracted from a $\ge$ constraint.
    Artificial: An artificial variable only supplies a starting basis for a $\ge$ or $=$ constraint.
    Dual: 'A dual variable belongs to the dual problem, and is not added to a constraint.'
  What is the dual of the dual?:
    The primal: Forming a dual transposes the coefficients, swaps costs with limits and swaps maximising with minimising. Doing so twice undoes every change.
    The dual again: 'Taking the dual exchanges the two problems, so the second step returns to the primal.'
    An infeasible problem: Taking the dual twice does not change feasibility; the result is infeasible only if the primal is.
    An unbounded problem: Taking the dual twice does not change the optimum; the result is unbounded only if the primal is.
  What is a basic solution with a basic variable at zero called?:
    Degenerate: 'Basic variables are normally positive. A zero one makes the solution degenerate: a pivot may then change the basis without improving the objective.'
    Unbounded: Unbounded means that the objective can improve without limit.
    Infeasible: A solution is infeasible when a variable is negative; zero is allowed.
    Redundant: Redundant describes a constraint that does not affect the feasible region.
  What does a positive artificial variable at the end of phase one show?:
    No feasible solution: Phase one minimises the sum of the artificial variables. If it cannot reach zero, no point meets all the original constraints.
    An unbounded objective: Unboundedness is shown by an entering column with no positive entry.
    Alternative optima: Alternative optima are shown by a zero reduced cost for a non-basic variable.
    A unique optimum: No feasible point was found.
  What does the minimum-ratio test of the simplex method choose?:
    The leaving variable: As the entering variable grows, the basic variable with the least ratio reaches zero first. It must leave, or it would turn negative.
    The entering variable: Reduced costs choose that.
    The starting basis: 'The starting basis is formed from slack and artificial variables, before any ratio is taken.'
    The penalty $M$: '$M$ is an arbitrarily large cost given to artificial variables, and no test fixes it.'
  What is the shadow price of a resource that is not fully used at the optimum?:
    Zero: A shadow price is the gain from one more unit of the resource. Some is already left over, so more gains nothing.
    Its market price: Shadow prices measure gain in the objective.
    Infinite: An extra unit of a resource that is already left over cannot improve the objective at all.
    The unused amount: That is a quantity, not a price.
  Which problem does the Hungarian method solve?:
    Assignment: It reduces the rows and columns of a cost matrix until each job can be paired with its own machine at a zero entry.
    Queueing: Queueing problems are solved by probability models of arrivals and service.
    Replacement: Replacement problems are solved by comparing average annual costs.
    Forecasting: 'Forecasts are made by averaging, smoothing or regression of past data.'
  Which method tests a transportation plan for optimality?:
    MODI: The modified distribution method finds $c_{ij} - u_i - v_j$ for each empty cell. If none is negative, no change of route can cut the cost.
    North-west corner: 'This rule gives only an initial feasible solution, without regard to cost.'
    Least cost: 'This method gives only an initial feasible solution, by filling the cheapest cells first.'
    Vogel's approximation: 'This method gives a good initial solution from penalties, but does not test it.'
  What is the behaviour of a customer who sees a long queue and does not join it called?:
    Balking: Balking is refusing to join the queue at all, whereas reneging is joining and then leaving before being served.
    Reneging: That is leaving after joining.
    Jockeying: That is changing queues.
    Pre-empting: That is interrupting a service.
