<script setup>
import { Accordion, Dialog, DropdownMenu, Select, Tabs, Toast } from 'reka-ui/namespaced'
import { ref } from 'vue'

const [cabin, isSaved, isDirect] = [ref(), ref(false), ref(false)]
</script>

<template>
  <output>{{ cabin ?? 'no cabin' }}, {{ isDirect ? 'direct' : 'with stops' }}</output>
  <Dialog.Root>
    <Dialog.Trigger>Add</Dialog.Trigger>
    <Dialog.Portal>
      <Dialog.Overlay />
      <Dialog.Content>
        <Dialog.Title>New flight</Dialog.Title>
        <Dialog.Description>Choose a cabin.</Dialog.Description>
        <Select.Root v-model="cabin">
          <Select.Trigger><Select.Value placeholder="Cabin" /></Select.Trigger>
          <Select.Portal>
            <Select.Content position="popper">
              <Select.Viewport>
                <Select.Item v-for="value in ['economy', 'first']" :key="value" :value>
                  <Select.ItemText>{{ value }}</Select.ItemText>
                </Select.Item>
              </Select.Viewport>
            </Select.Content>
          </Select.Portal>
        </Select.Root>
        <Dialog.Close as-child><button @click="isSaved = true">Save</button></Dialog.Close>
      </Dialog.Content>
    </Dialog.Portal>
  </Dialog.Root>
  <DropdownMenu.Root>
    <DropdownMenu.Trigger>More</DropdownMenu.Trigger>
    <DropdownMenu.Portal>
      <DropdownMenu.Content>
        <DropdownMenu.Item>Print</DropdownMenu.Item>
        <DropdownMenu.CheckboxItem v-model="isDirect">Direct only</DropdownMenu.CheckboxItem>
      </DropdownMenu.Content>
    </DropdownMenu.Portal>
  </DropdownMenu.Root>
  <Tabs.Root default-value="flights">
    <Tabs.List
      ><Tabs.Trigger value="flights">Flights</Tabs.Trigger><Tabs.Trigger value="help">Help</Tabs.Trigger></Tabs.List
    >
    <Tabs.Content value="flights">None yet</Tabs.Content>
    <Tabs.Content value="help">
      <Accordion.Root type="single" collapsible>
        <Accordion.Item value="luggage">
          <Accordion.Trigger>Luggage</Accordion.Trigger>
          <Accordion.Content>One bag each</Accordion.Content>
        </Accordion.Item>
      </Accordion.Root>
    </Tabs.Content>
  </Tabs.Root>
  <Toast.Provider :duration="Infinity">
    <Toast.Root v-model:open="isSaved"><Toast.Title>Saved</Toast.Title><Toast.Close>Dismiss</Toast.Close></Toast.Root>
    <Toast.Viewport />
  </Toast.Provider>
</template>
