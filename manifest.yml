display_information:
  name: Implied Rate
  description: What a deal really earns or costs, with the working and a chart.
  long_description: >-
    Type /impliedrate 5000 6000 12 months, or fill in a form, and get the rate, the working and a
    growth chart. It also covers loans, savings, bonds, fees, tax, inflation, cash flows and
    comparisons. Only you see an answer until you share it.
  background_color: "#1660b8"
features:
  app_home:
    home_tab_enabled: true
    messages_tab_enabled: true
    messages_tab_read_only_enabled: false
  bot_user:
    display_name: impliedrate
    always_online: true
  shortcuts:
    - name: Work out a rate
      type: global
      callback_id: open_form
      description: Open the Implied Rate form
    - name: Work out this deal
      type: message
      callback_id: from_message
      description: Open the form with this message's figures
  slash_commands:
    - command: /impliedrate
      description: What a deal really earns or costs
      usage_hint: 5000 6000 12 months
      should_escape: false
oauth_config:
  scopes:
    bot:
      - app_mentions:read
      - chat:write
      - chat:write.public
      - commands
      - files:read
      - files:write
      - im:history
settings:
  event_subscriptions:
    bot_events:
      - app_home_opened
      - app_mention
      - message.im
  interactivity:
    is_enabled: true
  org_deploy_enabled: false
  socket_mode_enabled: true
  token_rotation_enabled: false
