window.config = {
  apiUrl: '{{api.url}}',
  features: {{features | fromjson}},
  // This file is public. A secret is filled only under its exact name.
  mapsKey: '{{MAPS_BROWSER_KEY}}',
};
