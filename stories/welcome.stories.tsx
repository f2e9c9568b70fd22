import { FrontPage } from './pages/front-page'
import { withPlace } from './pages/place'

export default { title: 'Welcome', decorators: [withPlace] }

export const Welcome = { render: () => <FrontPage /> }
