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
          - Better helmets should prevent more injuries, so this makes the rise harder to explain.
          - Burns and cuts are not head injuries, so they do not affect this count.
          - A dislike of the colour cannot make injuries more frequent than they were without helmets.
        reason: Helmets should protect the head, so a rise in head injuries is surprising. But the clinic counts
          only those who survive. If helmets turn fatal blows into injuries, more injuries are treated
          even though there are no more accidents.
      - question: The region's best hospital has a higher death rate among its patients than the smaller
          hospitals around it.
        answer: The most serious cases are sent to that hospital.
        others:
          - That hospital treats a much larger number of patients.
          - That hospital has the most modern equipment.
          - The smaller hospitals charge lower fees.
        whys:
          - More patients mean more deaths, but not a higher rate.
          - Better equipment should lower the death rate, so this makes the observation harder to explain.
          - A difference in fees does not by itself make patients more likely to die.
        reason: A death rate depends on the condition of the patients as well as on the quality of care. If the
          most serious cases go to the best hospital, its rate can be higher even though its care is
          better.
      - question: A town's cars now use less fuel per kilometre than they did ten years ago, and there
          are no more of them. Yet together they use more fuel each year.
        answer: Each car is now driven much farther in a year.
        others:
          - The price of fuel has risen steeply over the ten years.
          - The newer cars are lighter than the old ones.
          - The town now has more filling stations.
        whys:
          - A higher price would discourage driving, and so tend to lower the fuel used.
          - This explains the lower consumption per kilometre, but not the higher total.
          - The number of filling stations does not by itself change the fuel used.
        reason: The total fuel used is the fuel per kilometre multiplied by the total distance driven. The first
          has fallen and the number of cars has not risen, so the total can rise only if each car is
          driven much farther.
      - question: A firm raised the pay of every one of its employees this year, and nobody left. Yet
          the average pay of its employees fell.
        answer: The firm took on many new employees at low pay.
        others:
          - The highest-paid employees received the smallest rises.
          - Prices rose faster than pay during the year.
          - The firm's profit fell during the year.
        whys:
          - However small the rises, a rise for everyone raises the average.
          - That affects what pay can buy, not the pay itself.
          - Profit does not enter the average pay.
        reason: If the same people are all paid more, their average pay must rise. So the group itself must have
          changed, and nobody left. Many new employees on low pay would pull the average down, although
          nobody earns less than before.
      - question: A shop reduced the price of its fans by 20 per cent. The cost of each fan to the shop was
          unchanged, yet its total profit from fans rose.
        answer: It sold far more fans at the lower price.
        others:
          - It sold the same number of fans as before.
          - Its profit from other goods rose in the same period.
          - Its competitors reduced their prices even more.
        whys:
          - The same number sold at a smaller margin would give a lower profit.
          - Profit from other goods is not part of the profit from fans.
          - This would draw buyers away, and so makes the rise harder to explain.
        reason: Total profit is the profit per fan multiplied by the number sold. A lower price at the same cost
          reduces the profit per fan, so the total can rise only if many more fans are sold.
      - question: A city hired more police, and recorded thefts rose, although actual thefts fell.
        answer: Victims became much more willing to report thefts.
        others:
          - Thieves moved away to other cities.
          - The new officers were paid more than those already serving.
          - Victims became less willing to report thefts.
        whys:
          - This explains the fall in actual thefts, but not the rise in recorded thefts.
          - The pay of the officers does not affect how many thefts are recorded.
          - This would lower the recorded number further, and so makes the rise harder to explain.
        reason: Recorded thefts are only those actual thefts that victims report. If the share reported rises
          enough, the recorded number can rise even while the actual number falls.
      - question: More accidents occur on a straight highway than on a dangerous hill road nearby.
        answer: The highway carries a hundred times the traffic.
        others:
          - The hill road has no safety barriers.
          - The highway is well lit at night.
          - Drivers on the hill road are less experienced than those on the highway.
        whys:
          - This makes the hill road more dangerous, and so makes the observation harder to explain.
          - Good lighting should reduce accidents on the highway, not increase them.
          - This would raise accidents on the hill road, not on the highway.
        reason: The number of accidents is the risk per trip multiplied by the number of trips. With a hundred
          times the traffic, the highway can have more accidents in total even though each trip on it is
          much safer.
      - question: Farmers gathered a record onion crop, yet earned less from onions than usual.
        answer: The excess supply made the price fall sharply.
        others:
          - The onions were of finer quality than in most years.
          - The cost of seed had fallen.
          - The rains had come on time.
        whys:
          - Finer onions should fetch more, so this makes the fall in earnings harder to explain.
          - Cheaper seed would raise the earnings, not lower them.
          - Timely rain explains the record crop, but not the lower earnings.
        reason: Earnings depend on both the quantity sold and the price. The quantity rose, so earnings could
          fall only through a lower price or higher costs. A sharp fall in price, caused by the excess
          supply, explains both facts.
      - question: A factory adopted a stricter inspection. It now finds more defects, but customers find
          fewer.
        answer: Faults that once slipped through are now caught.
        others:
          - The factory now makes a larger share of defective goods than before.
          - Customers now examine goods more closely.
          - Rejected goods are now shipped as well.
        whys:
          - This explains why the factory finds more defects, but not why customers find fewer.
          - Closer examination would make customers find more defects, not fewer.
          - Shipping rejected goods would make customers find more defects, not fewer.
        reason: A defect is found either by the inspectors or later by a customer. If faults that once escaped
          are now caught, the factory's count rises and fewer faulty goods reach the customers, which
          explains both facts.
      - question: After a pesticide was sprayed, the number of aphids in an orchard rose.
        answer: The spray killed the insects that eat aphids.
        others:
          - The spray was applied exactly as its maker had directed.
          - The weather that season was unfavourable to aphids.
          - Aphids became fewer in nearby orchards that were not sprayed.
        whys:
          - Correct use should have reduced the aphids, so this makes the rise harder to explain.
          - Unfavourable weather would reduce the aphids, not increase them.
          - This makes the rise in the sprayed orchard more surprising, and gives no cause for it.
        reason: A pesticide is expected to reduce the pest. But if it kills the insects that eat aphids, the
          surviving aphids can multiply unchecked, so the spraying itself leads to the rise.
      - question: A household bought a refrigerator that uses less power, yet its electricity use went
          up.
        answer: It kept the old one running as well.
        others:
          - The price of electricity went up.
          - The new one has thicker insulation.
          - The family was away more often.
        whys:
          - A higher price raises the bill, but not the number of units used.
          - This explains why the new one uses less power, but not why the total rose.
          - Being away more often would lower the use, not raise it.
        reason: An efficient refrigerator saves electricity only if it replaces the old one. If the old one is
          kept running, the consumption of the new one is added to it, so the total rises.
      - question: Old buildings in a town seem better built than new ones, though builders then were no
          more careful.
        answer: The badly built old ones have been pulled down.
        others:
          - Modern materials are more durable.
          - The old ones have had no repairs.
          - The new buildings have to meet stricter building rules.
        whys:
          - More durable materials should make the new buildings seem better, not worse.
          - A lack of repairs should make the old buildings seem worse, not better.
          - Stricter rules should make the new buildings seem better, not worse.
        reason: The old buildings seen today are only those that have survived, while the new ones include both
          good and bad. If the badly built old ones are gone, the rest will look better on average,
          although builders then were no more careful.
      - question: A firm's sales rose this year, yet its share of the market fell.
        answer: The whole market grew faster than its sales.
        others:
          - Its rivals all sold less than before.
          - Its costs of production rose even faster than its sales.
          - It spent more on advertising.
        whys:
          - If the firm sold more and its rivals less, its share would rise.
          - Costs affect the profit, but not the share of the market.
          - Advertising may explain the rise in sales, but not the fall in share.
        reason: Market share is the firm's sales divided by the total sales in the market. If the total grows
          faster than the firm's sales, this ratio falls even though the firm sells more.
      - question: A library has more readers than ever, yet fewer people enter its building.
        answer: Most readers now borrow electronic books from home.
        others:
          - The building now stays open longer.
          - The town's population has grown.
          - The reading room has been made larger and more comfortable.
        whys:
          - Longer hours should bring in more people, so this makes the fall harder to explain.
          - A larger population explains the extra readers, but not the fewer visitors.
          - A better reading room should bring in more people, not fewer.
        reason: More readers would mean more visitors only if reading required a visit. If most readers borrow
          electronic books from home, the readers can increase while the visitors decrease.
      - question: A faster train replaced the old one, yet Sunil's journey from home to office takes longer.
        answer: The new train does not stop at his nearest station.
        others:
          - The new train is more punctual.
          - The fare is higher than before.
          - He now lives closer to the station.
        whys:
          - A more punctual train would reduce his waiting, not lengthen his journey.
          - The fare affects the cost of the journey, not its duration.
          - Living closer to the station would shorten his journey, not lengthen it.
        reason: The total journey time includes the time taken to reach the train. If Sunil must now go to a
          more distant station, the extra time can exceed the time saved on the faster train.
      - question: A country's birth rate has fallen and nobody migrates to it, yet its population is growing.
        answer: Births there still outnumber deaths and departures.
        others:
          - Many of its young people move abroad.
          - Many of its people are moving from its villages to its cities.
          - Its couples now marry later.
        whys:
          - People moving abroad reduce the population, so this makes the growth harder to explain.
          - Movement within the country leaves its total population unchanged.
          - Later marriage explains the lower birth rate, but not the growth.
        reason: With no immigration, the change in population is births minus deaths and departures. A lower
          birth rate only slows the growth; the population still grows as long as births exceed these
          losses.
pools:
  - prompt: |-
      {{ question }}

      Which one of the following, if true, best explains the above observation?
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
