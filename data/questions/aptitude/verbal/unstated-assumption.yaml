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
        reason: If no new student came at the later hours, the library would have only its present users, and
          the conclusion would fail. So the argument assumes that some who do not use it now would do so
          then.
      - question: The factory received fewer complaints this year than last. So its customers must have
          found fewer faults in its products.
        answer: Customers who found faults were not much less likely to complain this year.
        others:
          - Every single customer who finds a fault in a product makes a complaint about it.
          - The factory bought new machines during the year.
          - The factory's rivals received more complaints.
        whys:
          - Not everyone need complain; it is enough that a similar share did so in both years.
          - The argument does not depend on why faults fell.
          - The argument compares the factory's own two years, so its rivals do not matter.
        reason: If customers had simply become less willing to complain, complaints would fall even with the
          same number of faults. So the argument assumes that their willingness to complain did not fall
          much.
      - question: These lamps use half as much electricity as our present ones. Changing to them will
          therefore lower our total spending on lighting.
        answer: Any extra cost of the new lamps will not cancel the saving on electricity.
        others:
          - The new lamps cost less to buy than the lamps that are being used at present.
          - The price of electricity is going to rise.
          - Lighting is the largest of our expenses.
        whys:
          - They could cost more and still save money overall.
          - A saving arises even at the present price, so no rise is needed.
          - Spending on lighting can fall whether it is a large expense or a small one.
        reason: Total spending includes the cost of the lamps as well as the electricity. If the extra cost of
          the lamps cancelled the saving, spending would not fall. So the argument assumes that it does
          not.
      - question: Coins of a distant kingdom were dug up in this village. So the village must have traded
          directly with that kingdom.
        answer: The coins did not arrive solely through people of other places.
        others:
          - The village traded with no kingdom other than that distant one.
          - The coins were made of a precious metal.
          - The village had no coins of its own.
        whys:
          - The village could have traded with this kingdom and with others too.
          - Their metal has no bearing on their route.
          - It could have had its own coins and still traded.
        reason: If the coins had come only through people of other places, they would be no evidence of direct
          trade. So the argument assumes that they did not arrive in that way.
      - question: The new bus route passes the factory. So some workers will stop driving to work and
          take the bus.
        answer: Some workers who drive are able to use the route.
        others:
          - All the workers own cars.
          - The bus will be free of charge for all the factory's workers.
          - The factory has no car park.
        whys:
          - It is enough that some workers drive; all need not own cars.
          - Workers may change to the bus even if they have to pay a fare.
          - Workers may change to the bus even if the factory has a car park.
        reason: If none of the workers who drive could use the route, none could change to the bus, and the
          conclusion would fail. So the argument assumes that at least some of them can use it.
      - question: Rohit's car is outside the office. So he must be inside.
        answer: He does not leave his car there while he is elsewhere.
        others:
          - He is always the first member of the staff to arrive in the morning.
          - He owns no vehicle other than that car.
          - Nobody else parks outside the office.
        whys:
          - He may be inside whether he arrived first or last.
          - This car could show where he is even if he owned another vehicle.
          - His car can be identified even if other cars are parked there.
        reason: If Rohit sometimes left his car there and went elsewhere, the car would not prove that he is
          inside. So the argument assumes that he does not do so.
      - question: We will put up warning signs at the bend. This will reduce accidents there.
        answer: Some drivers will act on the signs.
        others:
          - Every driver will obey the signs.
          - The bend is the most dangerous one in the state.
          - Signs are cheaper than barriers.
        whys:
          - This is more than is needed; accidents can fall even if only some drivers obey.
          - Accidents can fall at this bend even if other bends are more dangerous.
          - The conclusion is about accidents, so the cost of the signs does not matter.
        reason: If no driver acted on the signs, the driving at the bend would be unchanged and accidents would
          not fall. So the argument assumes that at least some drivers will act on them.
      - question: Priya came first in the written test. So she will be the best salesperson.
        answer: The test gives some indication of skill in selling.
        others:
          - She answered every one of the questions in the written test correctly.
          - The other candidates did not prepare.
          - Selling is the best-paid job on offer.
        whys:
          - She need only have scored more than the others, not full marks.
          - Her first rank counts just as much if the others prepared well.
          - The pay has no bearing on how well she will sell.
        reason: The evidence is about a written test, but the conclusion is about selling. If the test showed
          nothing about skill in selling, her rank would be no evidence. So the argument assumes that it
          gives some indication.
      - question: Doubling the entry fee will double the museum's income from tickets.
        answer: The number of tickets sold will not fall.
        others:
          - The museum is losing money.
          - Other museums charge more.
          - More visitors will come than came before the increase.
        whys:
          - The income from tickets can double whether the museum is making a profit or a loss.
          - The income can double whatever other museums charge, provided that sales hold.
          - This is more than is needed; the same number of visitors doubles the income.
        reason: Income is the fee multiplied by the number of tickets sold. If fewer tickets were sold at twice
          the fee, the income would be less than double. So the claim assumes that the number sold will
          not fall.
      - question: The gauge reads zero. So there is no pressure in the tank.
        answer: The gauge is not stuck at zero.
        others:
          - The gauge was fitted within the past year.
          - The tank has a leak.
          - The tank is made of steel.
        whys:
          - An older gauge may also read correctly, so its age is not assumed.
          - The tank may have no pressure because it was emptied on purpose.
          - The reading means the same whatever the tank is made of.
        reason: A gauge stuck at zero would read zero whatever the pressure, and its reading would then prove
          nothing. So the argument assumes that the gauge is not stuck.
      - question: This alloy is lighter than steel. So a frame of it that carries the same load will be
          lighter than a steel frame.
        answer: The extra alloy needed, if any, will not cancel the saving.
        others:
          - The alloy is cheaper than steel.
          - The alloy is the lightest one known.
          - Buyers prefer lighter frames.
        whys:
          - The conclusion is about weight, so the cost of the alloy does not matter.
          - The alloy need only be lighter than steel, not the lightest of all.
          - The preference of buyers does not affect the weight of the frame.
        reason: The weight of a frame depends on the amount of material as well as on its density. If the alloy
          were so weak that much more of it was needed, the frame could be heavier. So the argument
          assumes that this will not happen.
      - question: No student has complained about the canteen. So the students are satisfied with it.
        answer: Dissatisfied students would be likely to complain.
        others:
          - The canteen charges less than any other eating place in town.
          - The teachers also eat there.
          - The menu changes every day.
        whys:
          - Students may be satisfied even if another place is cheaper.
          - The conclusion is about students, so where the teachers eat does not matter.
          - Students may be satisfied even with a fixed menu.
        reason: If dissatisfied students usually stayed silent, there would be no complaints even with a poor
          canteen. So the argument assumes that they would be likely to complain.
      - question: This variety of wheat thrived in the plains. So it will thrive in the hills.
        answer: Conditions in the hills will not stop it from thriving.
        others:
          - No wheat is now grown in the hills.
          - The hills get exactly the same rainfall.
          - It is the best variety in the plains.
        whys:
          - This variety could thrive even if other wheat already grows there.
          - This is more than is needed; it could thrive with somewhat different rainfall.
          - It could thrive in the hills even if another variety does better in the plains.
        reason: The evidence is from the plains, but the conclusion is about the hills. If the climate or soil
          of the hills prevented its growth, the conclusion would fail. So the argument assumes that they
          will not.
      - question: The pump failed because its filter is blocked. So a new filter is all that it needs
          to work again.
        answer: The blockage did no lasting damage to the pump.
        others:
          - The filter is the cheapest part of the pump to replace.
          - The pump has never failed before.
          - The new filter will never block.
        whys:
          - The conclusion is about making the pump work, not about the cost.
          - A new filter could cure this failure even if there were earlier ones.
          - The pump can work again even if the new filter blocks at some later time.
        reason: If the blockage had damaged the pump, it would need a repair as well as a new filter. So the
          conclusion that a filter is all it needs assumes that there is no lasting damage.
      - question: The letter is dated 1920. So it was written before the flood of 1924.
        answer: The letter was not given a false early date after the flood.
        others:
          - The letter mentions the river.
          - Its writer survived the flood.
          - No other letter of 1920 survives.
        whys:
          - The letter could have been written in 1920 whatever its subject.
          - The letter could have been written in 1920 whether or not its writer survived.
          - Other letters have no bearing on when this one was written.
        reason: The date on the letter is the only evidence. If someone had written it after the flood and put
          an earlier date on it, the conclusion would be false. So the argument assumes that this did not
          happen.
      - question: Moving the course online will let villagers attend it from home.
        answer: Some villagers can get online at home.
        others:
          - Villagers dislike travelling.
          - Online teaching is better than classroom teaching.
          - Every villager wants to attend.
        whys:
          - The claim is about being able to attend from home, not about a dislike of travel.
          - The claim says nothing about the quality of the teaching.
          - The course can be open to villagers even if some do not want to attend.
        reason: If no villager could get online at home, none could attend from home, and the claim would fail.
          So it assumes that at least some of them can.
pools:
  - prompt: |-
      {{ question }}

      Which one of the following is a necessary assumption in the above argument?
    right:
      - '{{ answer }}'
    wrong:
      - text: '{{ others[0] }}'
        why: '{{ whys[0] }}'
      - text: '{{ others[1] }}'
        why: '{{ whys[1] }}'
      - text: '{{ others[2] }}'
        why: '{{ whys[2] }}'
solution: An assumption is necessary if the argument fails when it is false. {{ reason }}
