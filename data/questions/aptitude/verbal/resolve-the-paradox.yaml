title: The fact that explains a surprising result
exams: [gate]
difficulty: medium
level: multi-step
givens:
  item:
    rows:
      - question: After a factory issued helmets to all its workers, the number of head injuries treated
          at its clinic rose, although accidents were no more frequent.
        answer: Blows that would once have been fatal now cause only injuries.
        others:
          - The helmets were of the best quality that was available at the time.
          - The clinic also treats burns and cuts.
          - Some workers disliked the colour of the helmets.
        whys:
          - That makes the rise more surprising.
          - That does not affect the count of head injuries.
          - That does not explain a rise.
        reason: The helmets turned deaths into treatable injuries, so the clinic saw more.
      - question: The region's best hospital has a higher death rate among its patients than the smaller
          hospitals around it.
        answer: The most serious cases are sent to that hospital.
        others:
          - That hospital treats a much larger number of patients.
          - That hospital has the most modern equipment.
          - The smaller hospitals charge lower fees.
        whys:
          - More patients mean more deaths, but not a higher rate.
          - That makes the result more surprising.
          - Fees alone do not explain the rate.
        reason: Its patients are sicker to begin with, so its rate is higher despite better care.
      - question: A town's cars now use less fuel per kilometre than they did ten years ago, and there
          are no more of them. Yet together they use more fuel each year.
        answer: Each car is now driven much farther in a year.
        others:
          - The price of fuel has risen steeply over the ten years.
          - The newer cars are lighter than the old ones.
          - The town now has more filling stations.
        whys:
          - That would tend to lower the use.
          - That explains only the saving per kilometre.
          - That does not by itself change the fuel burnt.
        reason: A large enough rise in distance outweighs the saving per kilometre.
      - question: A firm raised the pay of every one of its employees this year, and nobody left. Yet
          the average pay of its employees fell.
        answer: The firm took on many new employees at low pay.
        others:
          - The highest-paid employees received the smallest rises.
          - Prices rose faster than pay during the year.
          - The firm's profit fell during the year.
        whys:
          - Any rise for everyone still raises the average.
          - That affects what pay can buy, not the pay itself.
          - Profit does not enter the average pay.
        reason: The newcomers pull the average down although nobody earns less.
      - question: A shop cut the price of its fans, yet its revenue from fans rose.
        answer: It sold far more fans at the lower price.
        others:
          - It sold the same number of fans.
          - Its rent fell in the same month.
          - It had been selling the same brand of fans for many years.
        whys:
          - Then revenue would fall.
          - Rent does not affect revenue.
          - That explains no change.
        reason: Greater sales can outweigh a lower price.
      - question: A city hired more police, and recorded thefts rose, although actual thefts fell.
        answer: Victims became much more willing to report thefts.
        others:
          - Thieves moved away to other cities.
          - The new officers were paid more than those already serving.
          - Victims became less willing to report thefts.
        whys:
          - That explains only the fall.
          - Pay does not explain the record.
          - That deepens the puzzle.
        reason: The record counts only reported thefts.
      - question: More accidents occur on a straight highway than on a dangerous hill road nearby.
        answer: The highway carries a hundred times the traffic.
        others:
          - The hill road has no safety barriers.
          - The highway is well lit at night.
          - Both roads were built in the same year by the same contractor.
        whys:
          - That deepens the puzzle.
          - That deepens the puzzle.
          - That explains no difference.
        reason: A low risk for each trip can still give a high total.
      - question: Farmers gathered a record onion crop, yet earned less from onions than usual.
        answer: The glut made the price collapse.
        others:
          - The onions were of finer quality than in most years.
          - The cost of seed had fallen.
          - The rains had come on time.
        whys:
          - That deepens the puzzle.
          - That would raise earnings.
          - That explains only the crop.
        reason: Earnings depend on price as well as quantity.
      - question: A factory adopted a stricter inspection. It now finds more defects, but customers find
          fewer.
        answer: Faults that once slipped through are now caught.
        others:
          - The inspectors were given new uniforms in the same month.
          - Customers now examine goods more closely.
          - Rejected goods are now shipped as well.
        whys:
          - That affects neither count.
          - They would then find more.
          - Customers would then find more.
        reason: More faults caught means fewer shipped.
      - question: After a pesticide was sprayed, the number of aphids in an orchard rose.
        answer: The spray killed the insects that eat aphids.
        others:
          - The spray was applied exactly as its maker had directed.
          - The spray costs more than others.
          - Aphids damage the young leaves.
        whys:
          - That does not explain a rise.
          - Price does not affect aphids.
          - That does not explain their number.
        reason: Removing predators can help a pest.
      - question: A household bought a refrigerator that uses less power, yet its electricity use went
          up.
        answer: It kept the old one running as well.
        others:
          - The price of electricity went up.
          - The new one has thicker insulation.
          - The family was away more often.
        whys:
          - Price does not raise the units used.
          - That explains only its efficiency.
          - That would lower the use.
        reason: The new load was added to the old.
      - question: Old buildings in a town seem better built than new ones, though builders then were no
          more careful.
        answer: The badly built old ones have been pulled down.
        others:
          - Modern materials are more durable.
          - The old ones have had no repairs.
          - The town has lately been given a second railway station.
        whys:
          - That deepens the puzzle.
          - That deepens the puzzle.
          - That has no bearing on quality.
        reason: Only the best of the old buildings survive.
      - question: A firm's sales rose this year, yet its share of the market fell.
        answer: The whole market grew faster than its sales.
        others:
          - Its rivals all sold less than before.
          - Its costs of production rose even faster than its sales.
          - It spent more on advertising.
        whys:
          - Then its share would rise.
          - That affects profit, not share.
          - That explains only the rise.
        reason: A share is sales divided by the market's total.
      - question: A library has more readers than ever, yet fewer people enter its building.
        answer: Most readers now borrow electronic books from home.
        others:
          - The building now stays open longer.
          - The town's population has grown.
          - The reading room has been made larger and more comfortable.
        whys:
          - That deepens the puzzle.
          - That explains only the extra readers.
          - That deepens the puzzle.
        reason: Reading no longer needs a visit.
      - question: A faster train replaced the old one, yet Sunil's journey from home to office takes longer.
        answer: The new train does not stop at his nearest station.
        others:
          - The new train is more punctual.
          - The fare is higher than before.
          - He now lives closer to the station.
        whys:
          - That would not lengthen the journey.
          - The fare does not affect the time.
          - That deepens the puzzle.
        reason: Time lost reaching the train can exceed the time saved on it.
      - question: A country's birth rate has fallen and nobody migrates to it, yet its population is growing.
        answer: Births there still outnumber deaths and departures.
        others:
          - Many of its young people move abroad.
          - Many of its people are moving from its villages to its cities.
          - Its couples now marry later.
        whys:
          - That deepens the puzzle.
          - That leaves the total unchanged.
          - That explains only the lower birth rate.
        reason: A population grows while gains exceed losses.
pools:
  - prompt: |-
      {{ question }}

      Which one of the following, if true, best explains this result?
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
