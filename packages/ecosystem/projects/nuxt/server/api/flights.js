import { defineEventHandler } from '#imports'

export default defineEventHandler(() => ['Lima', 'Oslo'])
