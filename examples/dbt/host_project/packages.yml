packages:
  - git: "{{ env_var('LIFETAB_GIT_URL') }}"
    revision: "{{ env_var('LIFETAB_REVISION') }}"
