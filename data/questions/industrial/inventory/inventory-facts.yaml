title: Facts of inventory control
exams: [gate, ese, rpsc, ssc, diploma]
difficulty: easy
level: recall
facts:
  On what basis are items classified in ABC analysis?:
    Annual usage value: Unit cost times annual use shows where the money goes, so the few items that take most of it get the closest control.
    Unit price alone: That is HML analysis.
    Speed of movement: That is FSN analysis.
    Difficulty of supply: That is SDE analysis.
  Which analysis classifies spare parts according to their criticality?:
    VED: VED classes spares as vital, essential or desirable by the harm that a shortage would do, whatever their price.
    FSN: 'FSN classes items as fast-moving, slow-moving or non-moving.'
    HML: 'HML classes items as of high, medium or low unit price.'
    SDE: 'SDE classes items as scarce, difficult or easy to obtain.'
  In the basic EOQ model, what is the annual holding cost equal to at the optimum?:
    Annual ordering cost: Holding cost varies as $Q$ and ordering cost as $1/Q$. Their product is constant, so their sum is least when they are equal.
    Annual purchase cost: 'The purchase cost does not depend on the lot size, so it has no part in fixing the optimum.'
    Half the ordering cost: Holding cost is below ordering cost only when the lot is smaller than the EOQ.
    Twice the ordering cost: Holding cost exceeds ordering cost only when the lot is larger than the EOQ.
  What is the time from placing an order to receiving it called?:
    Lead time: Lead time is the wait for delivery, so an order must be placed while enough stock remains to last through it.
    Cycle time: That is the time between orders.
    Slack time: That is spare time in a project.
    Takt time: Takt time is the available production time per unit of demand.
  Which of these is part of the carrying cost?:
    Insurance of stock: Carrying costs are those that grow with the stock held. Insurance is charged on the value of that stock, so it is one.
    Preparing a purchase order: That is an ordering cost.
    Setting up a machine: 'Set-up cost is incurred once per batch, like an ordering cost, whatever the stock held.'
    Loss of goodwill: That is a shortage cost.
  Why is safety stock held?:
    To cover uncertain demand: Demand during the lead time may exceed its average. Safety stock meets the excess, so that the item does not run out.
    To earn quantity discounts: 'Discounts depend on the size of an order, which safety stock does not change.'
    To cut the cost of ordering: 'Ordering cost depends on the number of orders, which safety stock does not change.'
    To cut the cost of holding: 'Safety stock raises the average stock, and so raises the holding cost.'
  What is fixed in a periodic review system?:
    The interval between orders: Stock is checked at set intervals and topped up to a target level, so the quantity ordered varies but the timing does not.
    The quantity of each order: 'The quantity varies, because each order replaces what was used since the last review.'
    The stock when ordering: That is fixed in continuous review.
    The demand in each period: Demand is set by the users and varies; the system does not fix it.
  In a two-bin system, when is an order placed?:
    When the first bin is empty: The second bin holds the reorder level, enough to last until delivery, so emptying the first is the signal to order.
    When both bins are empty: No stock would be left to meet the demand during the lead time.
    When both bins are full: 'The stock is then at its maximum, far above the reorder level.'
    At the end of each month: That is periodic review.
  Which record in a store shows an item's receipts, issues and balance?:
    Bin card: The card is kept on the item's bin and is updated at each receipt or issue, so it shows the quantity in hand.
    Route card: A route card lists the sequence of operations on a part.
    Job card: A job card records the work done and the time spent on a job.
    Bill of materials: It lists a product's parts.
  With uniform demand, instantaneous supply and no safety stock, what is the average inventory for a lot size $Q$?:
    $Q/2$: Stock falls in a straight line from $Q$ to zero in each cycle, so its average is midway between the two.
    $Q$: 'This is the maximum stock, held only just after a delivery.'
    $Q/4$: The lot was halved twice; the mean height of the triangular stock diagram is half its peak.
    $2Q$: Stock never exceeds the lot.
