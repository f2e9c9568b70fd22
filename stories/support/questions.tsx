/** Sample items that several stories share. */
export const QUESTIONS = [
  {
    value: 'trial',
    label: 'Is there a free trial?',
    content: 'Yes. Every paid plan is free for 30 days, with no card needed.',
  },
  {
    value: 'cancel',
    label: 'Can I cancel at any time?',
    content: 'You can, and unused days are refunded within a week.',
  },
  {
    value: 'export',
    label: 'Can I take my data with me?',
    content: 'Settings has an export to CSV and JSON, with every attachment.',
  },
  {
    value: 'regions',
    label: 'Where is my data kept?',
    content: 'In the region that you choose, with backups in a second one.',
  },
]
