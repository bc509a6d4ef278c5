title: The assumption on which an argument depends
exams: [gate]
difficulty: medium
level: multi-step
givens:
  item:
    rows:
      - question: The library plans to stay open until midnight. Therefore, more students will use it.
        answer: Some students who do not use it now would do so at the later hours.
        others:
          - Most students would rather study late at night than during the day.
          - The library has more books than any other in the town.
          - Staying open late will not add to the library's costs.
        whys:
          - A few new users are enough; a majority is not needed.
          - The argument does not compare libraries.
          - The conclusion concerns use, not cost.
        reason: If no such student existed, the longer hours could not raise the number of users.
      - question: The factory received fewer complaints this year than last. So its customers must have
          found fewer faults in its products.
        answer: Customers who found faults were not much less likely to complain this year.
        others:
          - Every single customer who finds a fault in a product makes a complaint about it.
          - The factory bought new machines during the year.
          - The factory's rivals received more complaints.
        whys:
          - A steady share of them would be enough.
          - The argument does not depend on why faults fell.
          - Rivals play no part in the argument.
        reason: If they had merely stopped complaining, the fall would say nothing about the faults found.
      - question: These lamps use half as much electricity as our present ones. Changing to them will
          therefore lower our total spending on lighting.
        answer: Any extra cost of the new lamps will not cancel the saving on electricity.
        others:
          - The new lamps cost less to buy than the lamps that are being used at present.
          - The price of electricity is going to rise.
          - Lighting is the largest of our expenses.
        whys:
          - They could cost more and still save money overall.
          - A saving arises at the present price too.
          - The conclusion concerns lighting alone.
        reason: Total spending includes the lamps themselves, so the conclusion fails without this.
      - question: Coins of a distant kingdom were dug up in this village. So the village must have traded
          directly with that kingdom.
        answer: The coins did not arrive solely through people of other places.
        others:
          - The village traded with no kingdom other than that distant one.
          - The coins were made of a precious metal.
          - The village had no coins of its own.
        whys:
          - Other trade would not harm the conclusion.
          - Their metal has no bearing on their route.
          - It could have had its own coins and still traded.
        reason: If they had only passed through middlemen, they would be no evidence of direct trade.
      - question: The new bus route passes the factory. So some workers will stop driving to work and
          take the bus.
        answer: Some workers who drive are able to use the route.
        others:
          - All the workers own cars.
          - The bus will be free of charge for all the factory's workers.
          - The factory has no car park.
        whys:
          - Only some need drive.
          - Workers may switch and pay.
          - They may switch even if it has one.
        reason: If none could use it, none would switch.
      - question: Rohit's car is outside the office. So he must be inside.
        answer: He does not leave his car there while he is elsewhere.
        others:
          - He is always the first member of the staff to arrive in the morning.
          - He owns the office building.
          - Nobody else parks outside the office.
        whys:
          - The order of arrival does not matter.
          - Ownership does not matter.
          - Other cars do not matter.
        reason: Otherwise the car would not show where he is.
      - question: We will put up warning signs at the bend. This will reduce accidents there.
        answer: Some drivers will act on the signs.
        others:
          - Every driver will obey the signs.
          - The bend is the most dangerous one in the state.
          - Signs are cheaper than barriers.
        whys:
          - Some are enough.
          - Its rank does not matter.
          - Cost is not part of the claim.
        reason: Signs that change nobody's driving prevent nothing.
      - question: Priya came first in the written test. So she will be the best salesperson.
        answer: The test gives some indication of skill in selling.
        others:
          - She answered every one of the questions in the written test correctly.
          - The other candidates did not prepare.
          - Selling is the best-paid job on offer.
        whys:
          - She need only beat the rest.
          - Their preparation need not be poor.
          - Pay does not matter.
        reason: Otherwise her rank is no evidence.
      - question: Doubling the entry fee will double the museum's income from tickets.
        answer: The number of tickets sold will not fall.
        others:
          - The museum is losing money.
          - Other museums charge more.
          - More visitors will come than came before the increase.
        whys:
          - Its finances do not affect the sum.
          - That is not needed.
          - The same number is enough.
        reason: Income doubles only if sales hold.
      - question: The gauge reads zero. So there is no pressure in the tank.
        answer: The gauge is not stuck at zero.
        others:
          - The gauge was fitted within the past year.
          - The tank has a leak.
          - The tank is made of steel.
        whys:
          - An old gauge may work.
          - It may have been emptied on purpose.
          - The material does not matter.
        reason: A stuck gauge would show nothing about the tank.
      - question: This alloy is lighter than steel. So a frame of it that carries the same load will be
          lighter than a steel frame.
        answer: The extra alloy needed, if any, will not cancel the saving.
        others:
          - The alloy is cheaper than steel.
          - The alloy is the lightest one known.
          - Buyers prefer lighter frames.
        whys:
          - Cost does not affect weight.
          - It need not be the lightest.
          - Preference does not affect weight.
        reason: A weak alloy might need so much material that it weighs more.
      - question: No student has complained about the canteen. So the students are satisfied with it.
        answer: Dissatisfied students would be likely to complain.
        others:
          - The canteen charges less than any other eating place in town.
          - The teachers also eat there.
          - The menu changes every day.
        whys:
          - Satisfaction does not need that.
          - The claim concerns students.
          - Satisfaction does not need that.
        reason: Otherwise silence shows nothing.
      - question: This variety of wheat thrived in the plains. So it will thrive in the hills.
        answer: Conditions in the hills will not stop it from thriving.
        others:
          - No wheat is now grown in the hills.
          - The hills get exactly the same rainfall.
          - It is the best variety in the plains.
        whys:
          - Other wheat may grow there.
          - Conditions need not be identical.
          - It need not be the best.
        reason: The result carries over only if the differences do not matter.
      - question: The pump failed because its filter is blocked. So a new filter is all that it needs
          to work again.
        answer: The blockage did no lasting damage to the pump.
        others:
          - The filter is the cheapest part of the pump to replace.
          - The pump has never failed before.
          - The new filter will never block.
        whys:
          - Cost does not matter.
          - Its history does not matter.
          - It need only work for now.
        reason: If it did, a filter alone would not be enough.
      - question: The letter is dated 1920. So it was written before the flood of 1924.
        answer: The letter was not given a false early date after the flood.
        others:
          - The letter mentions the river.
          - Its writer survived the flood.
          - No other letter of 1920 survives.
        whys:
          - Its subject does not matter.
          - The writer's fate does not matter.
          - Other letters do not matter.
        reason: The date is the only evidence.
      - question: Moving the course online will let villagers attend it from home.
        answer: Some villagers can get online at home.
        others:
          - Villagers dislike travelling.
          - Online teaching is better than classroom teaching.
          - Every villager wants to attend.
        whys:
          - The claim concerns ability, not liking.
          - Quality is not claimed.
          - Not all need want to.
        reason: Without access, they could not attend.
pools:
  - prompt: |-
      {{ question }}

      The argument depends on which one of the following assumptions?
    right:
      - '{{ answer }}'
    wrong:
      - text: '{{ others[0] }}'
        why: '{{ whys[0] }}'
      - text: '{{ others[1] }}'
        why: '{{ whys[1] }}'
      - text: '{{ others[2] }}'
        why: '{{ whys[2] }}'
solution: '{{ reason }}'
