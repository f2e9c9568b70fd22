import { keepInPlace, type RevealGroupStore, slide, useReveal, useRevealGroup } from 'reveal-hooks'

const ORDERS = [
  { id: 1041, status: 'Shipped', total: '$84.00', lines: '2 × desk lamp' },
  { id: 1042, status: 'Packing', total: '$19.50', lines: '3 × notebook' },
  { id: 1043, status: 'Paid', total: '$240.00', lines: '1 × office chair' },
]

function OrderRows({ group, order }: { group: RevealGroupStore; order: (typeof ORDERS)[number] }) {
  const reveal = useReveal({ group, value: order.id, animate: slide(), plugins: [keepInPlace()] })
  return (
    <tbody {...reveal.getRootProps()}>
      <tr>
        <th scope="row">
          <button {...reveal.getTriggerProps({ className: 'button' })}>
            <span {...reveal.getIndicatorProps({ className: 'chevron' })} />
            Order {order.id}
          </button>
        </th>
        <td>{order.status}</td>
        <td>{order.total}</td>
      </tr>
      {reveal.isMounted && (
        <tr>
          {/* A `tr` can neither animate its height nor be a region, so the content is a `div` in its cell. */}
          <td colSpan={3}>
            <div {...reveal.getContentProps({ className: 'body' })}>{order.lines}</div>
          </td>
        </tr>
      )}
    </tbody>
  )
}

export function Table() {
  const group = useRevealGroup({ multiple: true })
  return (
    <table className="orders">
      <thead>
        <tr>
          <th scope="col">Order</th>
          <th scope="col">Status</th>
          <th scope="col">Total</th>
        </tr>
      </thead>
      {ORDERS.map((order) => (
        <OrderRows key={order.id} group={group.store} order={order} />
      ))}
    </table>
  )
}
