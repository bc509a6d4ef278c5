title: The assumption on which an argument depends
exams: [gate]
difficulty: medium
level: insight
pools:
  - prompt: |
      The library plans to stay open until midnight. Therefore, more students will use it.

      The argument depends on which one of the following assumptions?
    right: [Some students who do not use it now would do so at the later hours.]
    wrong:
      - text: Most students would rather study late at night than during the day.
        why: A few new users are enough; a majority is not needed.
      - text: The library has more books than any other in the town.
        why: The argument does not compare libraries.
      - text: Staying open late will not add to the library's costs.
        why: The conclusion concerns use, not cost.
    solution: If no such student existed, the longer hours could not raise the number of users.
  - prompt: |
      The factory received fewer complaints this year than last. So its customers must have found fewer
      faults in its products.

      The argument depends on which one of the following assumptions?
    right: [Customers who found faults were not much less likely to complain this year.]
    wrong:
      - text: Every single customer who finds a fault in a product makes a complaint about it.
        why: A steady share of them would be enough.
      - text: The factory bought new machines during the year.
        why: The argument does not depend on why faults fell.
      - text: The factory's rivals received more complaints.
        why: Rivals play no part in the argument.
    solution: If they had merely stopped complaining, the fall would say nothing about the faults found.
  - prompt: |
      These lamps use half as much electricity as our present ones. Changing to them will therefore lower
      our total spending on lighting.

      The argument depends on which one of the following assumptions?
    right: [Any extra cost of the new lamps will not cancel the saving on electricity.]
    wrong:
      - text: The new lamps cost less to buy than the lamps that are being used at present.
        why: They could cost more and still save money overall.
      - text: The price of electricity is going to rise.
        why: A saving arises at the present price too.
      - text: Lighting is the largest of our expenses.
        why: The conclusion concerns lighting alone.
    solution: Total spending includes the lamps themselves, so the conclusion fails without this.
  - prompt: |
      Coins of a distant kingdom were dug up in this village. So the village must have traded directly
      with that kingdom.

      The argument depends on which one of the following assumptions?
    right: [The coins did not arrive solely through people of other places.]
    wrong:
      - text: The village traded with no kingdom other than that distant one.
        why: Other trade would not harm the conclusion.
      - text: The coins were made of a precious metal.
        why: Their metal has no bearing on their route.
      - text: The village had no coins of its own.
        why: It could have had its own coins and still traded.
    solution: If they had only passed through middlemen, they would be no evidence of direct trade.
