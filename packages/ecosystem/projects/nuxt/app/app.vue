<template>
  <NuxtLoadingIndicator />
  <NuxtLayout><NuxtPage /></NuxtLayout>
</template>
