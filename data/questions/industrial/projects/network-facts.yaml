title: Facts of PERT and CPM
exams: [gate, ese, rpsc, ssc, diploma]
difficulty: easy
level: recall
facts:
  Which path of a project network is critical?:
    The longest in time: The project ends only when every path is complete, so the longest sets its duration and any delay on it delays the finish.
    The shortest in time: 'The shortest path has the most slack, so a small delay on it does not affect the project.'
    The most costly: Criticality depends on duration; a costly path may still have float.
    The one with most events: A path with many short activities may take less time than one with a few long ones.
  How many time estimates does PERT use for an activity?:
    Three: PERT allows for uncertainty with optimistic, most likely and pessimistic times, $a$, $m$ and $b$. The expected time is $(a + 4m + b)/6$.
    One: 'A single estimate is used in CPM, which treats durations as certain.'
    Two: The optimistic and pessimistic times are not enough; the most likely time is also needed.
    Four: 'The expected time is calculated from the three estimates, and is not a fourth.'
  Which distribution does PERT assume for one activity's duration?:
    Beta: The beta distribution has finite limits and can be skewed, so it fits a best time, a worst time and a likeliest time anywhere between.
    Normal: 'The normal distribution is assumed for the whole project, which is a sum of many activities.'
    Poisson: 'The Poisson distribution describes counts of events, not a continuous duration.'
    Binomial: 'The binomial distribution describes the number of successes in trials, not a duration.'
  What does a dummy activity consume?:
    Neither time nor resources: A dummy is not real work. It is an arrow drawn only to show that one activity must wait for another.
    Time but no resources: That is a wait, such as curing.
    Resources but no time: 'A dummy represents no work, so it needs no resources either.'
    Both time and resources: That is a real activity.
  Which float of an activity equals its latest start minus its earliest start?:
    Total float: The gap between the two starts is how long the activity can slip without delaying the project, which defines total float.
    Free float: Free float is the earliest start of the successor minus the earliest finish of the activity.
    Independent float: Independent float is what remains when predecessors finish latest and successors start earliest.
    Interfering float: That is total less free float.
  Which critical activity is crashed first?:
    The one with the least cost slope: The cost slope is the extra cost of each day saved, so the critical activity with the least slope shortens the project most cheaply.
    The one with the greatest cost slope: 'This activity costs the most for each day saved, so it is crashed last.'
    The one with the longest duration: A long activity may be expensive to shorten; the cost per day saved decides.
    The one that starts the earliest: 'A day saved anywhere on the critical path has the same effect, so only its cost decides.'
  What does a node stand for in an arrow network?:
    An event: The arrows are activities, which take time. A node is the instant at which some finish and others can start, called an event.
    An activity: 'In an arrow network, activities are shown by the arrows.'
    A resource: A network shows only the order of the work; resources are listed separately.
    A float: Floats are calculated from the event times and have no symbol in the network.
  Which cost falls when a project is shortened?:
    Indirect cost: Indirect costs, such as supervision and rent, run for as long as the project does, so fewer days cost less.
    Direct cost: 'Direct cost rises, because crashing needs extra labour and equipment.'
    Overtime cost: 'Overtime is one means of shortening activities, so its cost rises.'
    Expediting cost: 'Faster deliveries must be paid for, so this cost rises.'
  If the project duration is normally distributed, what is the probability of completion within the expected time?:
    50%: The expected time is the mean, and a normal curve is symmetric about its mean, so half the outcomes fall before it.
    68%: This is the probability of lying within one standard deviation of the mean.
    84%: This is the probability of completion by one standard deviation after the expected time.
    100%: 'The expected time is only the mean, and the project is equally likely to take longer.'
  Which rule is used to number the events of a project network?:
    Fulkerson's: Fulkerson's rule numbers an event with no incoming arrow, deletes its outgoing arrows and repeats, so each event follows all its predecessors.
    Johnson's: Johnson's rule sequences jobs on two machines.
    Vogel's: Vogel's method gives an initial solution of a transportation problem.
    Little's: It relates queue length and wait.
