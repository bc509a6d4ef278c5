title: Facts of lean production
exams: [gate, ese, rpsc, ssc]
difficulty: easy
level: recall
facts:
  Which firm developed just-in-time production?:
    Toyota: It is part of that firm's production system.
    Ford: It is known for the moving line.
    Motorola: It is known for Six Sigma.
    General Electric: It is known for value analysis.
  What does kaizen mean?:
    Continuous improvement: It works by many small changes.
    Mistake-proofing: That is poka-yoke.
    Production levelling: That is heijunka.
    Automatic stopping: That is jidoka.
  What is takt time?:
    Available time over demand: It is the pace set by the customer.
    Demand over available time: That is a rate.
    The sum of all task times: That is work content.
    The time for a changeover: That is set-up time.
  Which of these is one of the seven wastes?:
    Overproduction: It makes goods before they are needed.
    Standard work: It is a lean practice.
    Preventive maintenance: It avoids stoppages.
    Cross-training: It adds flexibility.
  What starts production in a pull system?:
    Use by the next stage: Only what is used is replaced.
    A long-range forecast: That is a push system.
    An idle machine: That builds unwanted stock.
    Arrival of raw material: That pushes work forward.
  What is an andon?:
    A signal of trouble on a line: It calls for help at once.
    A card that orders parts: That is a kanban.
    A store of finished goods: An andon holds nothing.
    A fixture for quick set-up: An andon is not tooling.
  What do shorter set-ups make economical?:
    Smaller lots: Each lot bears less set-up cost.
    Larger lots: Those offset long set-ups.
    Larger buffers: Less stock is needed.
    Longer lead times: Lead times fall.
  What is the first step of 5S?:
    Sort: Unneeded things are removed first.
    Shine: It is the third.
    Standardise: It is the fourth.
    Sustain: It is the last.
  Overall equipment effectiveness is availability times performance times what?:
    Quality rate: Only good output counts.
    Scrap rate: That is the share lost.
    Failure rate: Availability reflects failures.
    Stock turnover: It is not a measure of a machine.
  On what does group technology base its part families?:
    Similar design or processing: Like parts can share a cell.
    Similar selling price: Price does not fix the route.
    Similar delivery date: Dates do not fix the route.
    A common customer: Customers do not fix the route.
