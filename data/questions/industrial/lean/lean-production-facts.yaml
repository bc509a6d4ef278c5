title: Facts of lean production
exams: [gate, ese, rpsc, ssc]
difficulty: easy
level: recall
facts:
  Which firm developed just-in-time production?:
    Toyota: Taiichi Ohno developed it at Toyota after the Second World War, to cut stock by making parts only as they were needed.
    Ford: It is known for the moving line.
    Motorola: It is known for Six Sigma.
    General Electric: It is known for value analysis.
  What does kaizen mean?:
    Continuous improvement: 'Kaizen is Japanese for "change for the better": everyone keeps making small, cheap improvements instead of waiting for one large project.'
    Mistake-proofing: That is poka-yoke.
    Production levelling: That is heijunka.
    Automatic stopping: That is jidoka.
  What is takt time?:
    Available time divided by demand: It is the interval at which units must be finished to match demand. With 480 minutes for 240 units, it is 2 minutes.
    Demand divided by available time: That is the required rate of production, the reciprocal of takt time.
    The sum of all task times: That is work content.
    The time for a changeover: That is set-up time.
  Which of these is one of the seven wastes?:
    Overproduction: Making goods before they are needed ties up money and space in stock, and hides defects, without adding value for the customer.
    Standard work: Standard work is a lean practice that removes waste by fixing the best method.
    Preventive maintenance: Preventive maintenance removes the waste of waiting by avoiding breakdowns.
    Cross-training: 'Cross-training reduces waiting, since workers can move to where they are needed.'
  What starts production in a pull system?:
    Use by the next stage: A stage makes parts only to replace those that the next has taken, so real demand, not a forecast, sets the output.
    A long-range forecast: That is a push system.
    An idle machine: 'Producing only to keep a machine busy builds unwanted stock, which a pull system forbids.'
    Arrival of raw material: That pushes work forward.
  What is an andon?:
    A signal of trouble on a line: An andon is a lamp or board that a worker lights on finding a fault, so that help comes before more defects are made.
    A card that orders parts: That is a kanban.
    A store of finished goods: 'An andon is a visual signal, not a place of storage.'
    A fixture for quick set-up: Quick set-up belongs to SMED; an andon is a visual signal.
  Which of the following becomes economical when set-up times are reduced?:
    Smaller lots: The economic lot varies as the square root of the set-up cost, since a cheap set-up need not be spread over many parts.
    Larger lots: 'Large lots are needed to spread the cost of long set-ups, not of short ones.'
    Larger buffers: 'Quick changeovers let a machine respond sooner, so less buffer stock is needed.'
    Longer lead times: 'Shorter set-ups reduce the waiting of each batch, so lead times fall.'
  What is the first step of 5S?:
    Sort: Unneeded items are sorted out first, because there is no point in arranging or cleaning things that should not be there.
    Shine: 'Shine, or cleaning, is the third step, after sort and set in order.'
    Standardise: 'Standardise is the fourth step, which makes the first three a routine.'
    Sustain: 'Sustain is the last step, which maintains the discipline.'
  Overall equipment effectiveness is the product of availability, performance and which other factor?:
    Quality rate: The three factors allow for stoppages, slow running and defects in turn. The last is good parts divided by all parts made.
    Scrap rate: The scrap rate is the fraction rejected; the product uses the fraction that is good.
    Failure rate: Failures are already allowed for in the availability.
    Stock turnover: It is not a measure of a machine.
  On what does group technology base its part families?:
    Similar design or processing: Parts alike in shape or operations can share tools, set-ups and a machine cell, which makes small batches cheaper.
    Similar selling price: Price does not fix the route.
    Similar delivery date: Dates do not fix the route.
    A common customer: Customers do not fix the route.
