title: The fact that weakens a causal conclusion
exams: [gate]
difficulty: medium
level: insight
pools:
  - prompt: |
      Employees who use the company's gym take fewer days of sick leave than those who do not. The manager
      concludes that using the gym improves health.

      Which one of the following, if true, most weakens the conclusion?
    right: [The gym's users took just as little sick leave before they began to use it.]
    wrong:
      - text: The gym is crowded in the evenings, and some of its machines are rather old.
        why: That has no bearing on its effect on health.
      - text: Those who use the gym most often take the least sick leave.
        why: That tends to support the conclusion.
      - text: A few of the gym's users fell ill last winter.
        why: A claim about averages survives a few cases.
    solution: The difference existed before the supposed cause.
  - prompt: |
      Accidents at a junction fell by half after a camera was installed there. The council concludes that
      the camera made drivers more careful.

      Which one of the following, if true, most weakens the conclusion?
    right: [A bypass that opened in the same week took away half of the traffic.]
    wrong:
      - text: The camera cost the council far more than it had originally planned to spend.
        why: Cost does not bear on the cause.
      - text: Average speeds at the junction fell after the camera came.
        why: That supports the conclusion.
      - text: Many drivers say that they dislike cameras.
        why: Dislike does not show that their driving was unchanged.
    solution: Less traffic explains the fall with no change in the drivers' care.
  - prompt: |
      Students who attend extra classes score lower, on average, than those who do not. A parent concludes
      that the extra classes harm performance.

      Which one of the following, if true, most weakens the conclusion?
    right: [Only students who are already scoring poorly are sent to the classes.]
    wrong:
      - text: The students who attend the classes are left too tired to do their homework.
        why: That supports the conclusion.
      - text: The classes are held in the school's own building.
        why: The place does not bear on the cause.
      - text: The classes are free of charge.
        why: The fee does not bear on the effect.
    solution: The low scores lead to the classes, not the classes to the low scores.
  - prompt: |
      Farms that use a new fertiliser harvest more wheat per hectare than other farms. The maker concludes
      that the fertiliser raises the yield.

      Which one of the following, if true, most weakens the conclusion?
    right: [Only the farms that use the fertiliser have irrigation.]
    wrong:
      - text: The fertiliser costs more than the kinds that it replaces.
        why: The conclusion concerns yield, not profit.
      - text: The two groups of farms have the same soil and rainfall.
        why: That removes other causes and so supports the conclusion.
      - text: The fertiliser has not been tried on rice.
        why: The conclusion concerns wheat.
    solution: Irrigation could produce the whole difference.
