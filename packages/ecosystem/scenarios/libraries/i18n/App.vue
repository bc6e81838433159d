<script setup>
import { ref } from 'vue'
import { useI18n } from 'vue-i18n'
import Greeting from './Greeting.vue'

const { t, locale } = useI18n()
const seats = ref(2)
</script>

<template>
  <select v-model="locale">
    <option v-for="each in $i18n.availableLocales" :key="each">{{ each }}</option>
  </select>
  <button @click="seats--">Book</button>
  <p>{{ t('seats', seats) }}</p>
  <i18n-t keypath="terms" tag="p" scope="global"
    ><a href="#">{{ $t('link') }}</a></i18n-t
  >
  <i18n-n :value="12345.5" tag="p" scope="global" />
  <Greeting v-if="seats" />
</template>
