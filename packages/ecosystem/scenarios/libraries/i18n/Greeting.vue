<script setup>
import { useI18n } from 'vue-i18n'

const { t } = useI18n({ messages: { en: { hello: 'Hello' }, es: { hello: 'Hola' } } })
</script>

<template>
  <p>{{ t('hello') }}</p>
</template>
