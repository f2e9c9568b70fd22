export const INITIAL_DELIVERY = { address: 'Dock 4, Harbour Road', isExpress: false }

export type Delivery = typeof INITIAL_DELIVERY

export const describeCost = ({ isExpress }: Delivery) =>
  isExpress ? 'Arrives tomorrow · $12' : 'Arrives in 3 to 5 days · Free'

export const Summary = ({ as: Heading, title, text }: { as: 'h3' | 'h4'; title: string; text: string }) => (
  <div>
    <Heading>{title}</Heading>
    <p className="muted">{text}</p>
  </div>
)

export const ExpressField = ({
  delivery,
  onChange,
}: {
  delivery: Delivery
  onChange: (delivery: Delivery) => void
}) => (
  <label className="row">
    <input
      type="checkbox"
      checked={delivery.isExpress}
      onChange={({ target }) => onChange({ ...delivery, isExpress: target.checked })}
    />
    Express delivery
  </label>
)

export const AddressField = () => (
  <label className="field">
    New address
    <input name="address" required autoComplete="off" />
  </label>
)

export function addressIn(fields: FormData) {
  const address = `${fields.get('address')}`.trim()
  if (!address) throw { fields: { address: 'Enter an address.' } }
  return address
}
