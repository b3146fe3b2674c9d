name: Light
author: Redye
base: default
mode: light
