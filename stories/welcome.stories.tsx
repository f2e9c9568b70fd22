import { FrontPage } from './pages/front-page'

export default { title: 'Welcome' }

export const Welcome = { render: () => <FrontPage /> }
