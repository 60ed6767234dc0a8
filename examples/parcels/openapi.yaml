openapi: 3.0.3
info:
  title: Parcels API
  version: "2.3"
  description: Ship parcels with many carriers, follow them, and settle what goes wrong. An invented product, written as an example for mcp-topo.
servers:
  - url: https://api.parcels.example/v2
security:
  - apiKey: []
paths:
  /shipments:
    get:
      operationId: listShipments
      tags: [shipments]
      summary: List shipments
      description: Newest first. The filters combine with AND.
      parameters:
        - {name: reference, in: query, description: The shop's own order number., schema: {type: string}}
        - {name: recipient_email, in: query, description: The recipient's email address., schema: {type: string, format: email}}
        - name: status
          in: query
          description: Only shipments in one of these states.
          explode: false
          schema: {type: array, items: {$ref: "#/components/schemas/ShipmentStatus"}}
        - name: created
          in: query
          description: Only shipments created in this period.
          style: deepObject
          explode: true
          schema:
            type: object
            properties:
              from: {type: string, format: date, description: The first day.}
              to: {type: string, format: date, description: The last day.}
        - $ref: "#/components/parameters/Cursor"
        - $ref: "#/components/parameters/Limit"
      responses:
        "200":
          description: One page of shipments.
          content:
            application/json:
              schema:
                type: object
                required: [data]
                properties:
                  data: {type: array, items: {$ref: "#/components/schemas/Shipment"}}
                  next_cursor: {$ref: "#/components/schemas/NextCursor"}
        "429": {$ref: "#/components/responses/TooManyRequests"}
    post:
      operationId: createShipment
      tags: [shipments]
      summary: Create a shipment
      description: Creates a draft. Nothing is charged until a label is bought.
      requestBody:
        required: true
        content: {application/json: {schema: {$ref: "#/components/schemas/Shipment"}}}
      responses:
        "201": {$ref: "#/components/responses/Shipment"}
        "422": {$ref: "#/components/responses/Invalid"}
  /shipments/{shipment_id}:
    parameters: [$ref: "#/components/parameters/ShipmentId"]
    get:
      operationId: getShipment
      tags: [shipments]
      summary: Get a shipment
      responses:
        "200": {$ref: "#/components/responses/Shipment"}
        "404": {$ref: "#/components/responses/NotFound"}
    patch:
      operationId: updateShipment
      tags: [shipments]
      summary: Update a draft shipment
      requestBody:
        required: true
        content:
          application/merge-patch+json:
            schema:
              type: object
              properties:
                reference: {type: string, maxLength: 40, description: The shop's own order number.}
                parcel: {$ref: "#/components/schemas/Parcel"}
                insured_value: {$ref: "#/components/schemas/Money"}
      responses:
        "200": {$ref: "#/components/responses/Shipment"}
        "409": {$ref: "#/components/responses/TooLate"}
    delete:
      operationId: deleteShipment
      tags: [shipments]
      summary: Delete a draft shipment
      responses:
        "204": {description: Deleted.}
        "409": {$ref: "#/components/responses/TooLate"}
  /shipments/{shipment_id}/cancel:
    parameters: [$ref: "#/components/parameters/ShipmentId"]
    post:
      operationId: cancelShipment
      tags: [shipments]
      summary: Cancel a shipment
      description: Voids the label and refunds the postage, if the carrier has not scanned the parcel. This cannot be undone.
      responses:
        "200": {$ref: "#/components/responses/Shipment"}
        "409": {$ref: "#/components/responses/TooLate"}
  /shipments/{shipment_id}/rates:
    parameters: [$ref: "#/components/parameters/ShipmentId"]
    get:
      operationId: listRates
      tags: [labels]
      summary: List the rates for a shipment
      description: A rate can be bought for 30 minutes.
      responses:
        "200":
          description: The rates, cheapest first.
          content: {application/json: {schema: {type: array, items: {$ref: "#/components/schemas/Rate"}}}}
        "404": {$ref: "#/components/responses/NotFound"}
  /shipments/{shipment_id}/label:
    parameters: [$ref: "#/components/parameters/ShipmentId"]
    post:
      operationId: buyLabel
      tags: [labels]
      summary: Buy a label
      description: Charges the account's balance.
      parameters: [$ref: "#/components/parameters/IdempotencyKey"]
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [rate_id]
              properties:
                rate_id: {type: string, description: The rate to buy., example: rate_5d1}
      responses:
        "201": {$ref: "#/components/responses/Shipment"}
        "402": {description: The balance is too low., content: {application/problem+json: {schema: {$ref: "#/components/schemas/Problem"}}}}
    get:
      operationId: downloadLabel
      tags: [labels]
      summary: Download the label
      parameters:
        - {name: size, in: query, description: The paper size., schema: {type: string, enum: [a4, a6, 4x6], default: a6}}
      responses:
        "200": {description: The label., content: {application/pdf: {schema: {type: string, format: binary}}}}
        "404": {$ref: "#/components/responses/NotFound"}
  /shipments/{shipment_id}/events:
    parameters: [$ref: "#/components/parameters/ShipmentId"]
    get:
      operationId: listTrackingEvents
      tags: [tracking]
      summary: List a shipment's tracking events
      responses:
        "200":
          description: The events, oldest first.
          content: {application/json: {schema: {type: array, items: {$ref: "#/components/schemas/TrackingEvent"}}}}
        "404": {$ref: "#/components/responses/NotFound"}
  /shipments/{shipment_id}/proof:
    parameters: [$ref: "#/components/parameters/ShipmentId"]
    get:
      operationId: getProofOfDelivery
      tags: [tracking]
      summary: Get the proof of delivery
      responses:
        "200":
          description: Who took the parcel, and where.
          content:
            application/json:
              schema:
                type: object
                properties:
                  delivered_at: {type: string, format: date-time}
                  left_with: {type: string, enum: [recipient, neighbour, safe_place, service_point]}
                  signed_by: {type: string, nullable: true}
                  photo_url: {type: string, format: uri, nullable: true}
        "404": {description: The parcel has not been delivered., content: {application/problem+json: {schema: {$ref: "#/components/schemas/Problem"}}}}
  /tracking/{tracking_number}:
    get:
      operationId: findByTrackingNumber
      tags: [tracking]
      summary: Find a shipment by its tracking number
      parameters:
        - {name: tracking_number, in: path, required: true, description: The carrier's tracking number., schema: {type: string, example: PX448210937GB}}
      responses:
        "200": {$ref: "#/components/responses/Shipment"}
        "404": {$ref: "#/components/responses/NotFound"}
  /shipments/{shipment_id}/delivery-options:
    parameters: [$ref: "#/components/parameters/ShipmentId"]
    get:
      operationId: listDeliveryOptions
      tags: [delivery]
      summary: List the changes that the carrier still allows
      responses:
        "200":
          description: What can be changed.
          content:
            application/json:
              schema:
                type: object
                properties:
                  can_redirect: {type: boolean}
                  can_hold: {type: boolean}
                  dates: {type: array, items: {type: string, format: date}}
                  deadline: {type: string, format: date-time}
        "404": {$ref: "#/components/responses/NotFound"}
  /shipments/{shipment_id}/reschedule:
    parameters: [$ref: "#/components/parameters/ShipmentId"]
    post:
      operationId: rescheduleDelivery
      tags: [delivery]
      summary: Move the delivery to another day
      description: Sends an email to the recipient.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [date]
              properties:
                date: {type: string, format: date, description: One of the dates in the delivery options.}
      responses:
        "200": {$ref: "#/components/responses/Shipment"}
        "409": {$ref: "#/components/responses/TooLate"}
  /shipments/{shipment_id}/redirect:
    parameters: [$ref: "#/components/parameters/ShipmentId"]
    post:
      operationId: redirectDelivery
      tags: [delivery]
      summary: Deliver to another address or a service point
      description: The carrier confirms within an hour, with a tracking event. A shipment can be redirected once.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              oneOf:
                - {title: To an address, type: object, required: [address], properties: {address: {$ref: "#/components/schemas/Address"}}}
                - title: To a service point
                  type: object
                  required: [service_point_id]
                  properties:
                    service_point_id: {type: string, description: The service point to deliver to., example: sp_204}
      responses:
        "202": {$ref: "#/components/responses/Shipment"}
        "409": {$ref: "#/components/responses/TooLate"}
  /shipments/{shipment_id}/instructions:
    parameters: [$ref: "#/components/parameters/ShipmentId"]
    put:
      operationId: setDeliveryInstructions
      tags: [delivery]
      summary: Set the instructions for the driver
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [text]
              properties:
                text: {type: string, maxLength: 200, description: What the driver should know., example: Ring the side door.}
                may_leave: {type: boolean, default: false, description: Whether the parcel may be left without a signature.}
      responses:
        "204": {description: Stored.}
        "409": {$ref: "#/components/responses/TooLate"}
  /service-points:
    get:
      operationId: searchServicePoints
      tags: [delivery]
      summary: Search service points near a postcode
      parameters:
        - {name: country, in: query, required: true, description: A two-letter country code., schema: {$ref: "#/components/schemas/Country"}}
        - {name: postcode, in: query, required: true, description: The postcode to search around., schema: {type: string, example: LS1 4AP}}
        - {name: carrier, in: query, description: Only this carrier's points., schema: {type: string}}
      responses:
        "200":
          description: The ten nearest.
          content:
            application/json:
              schema:
                type: array
                items:
                  type: object
                  properties:
                    id: {type: string}
                    name: {type: string}
                    address: {$ref: "#/components/schemas/Address"}
                    opening_hours: {type: string}
                    distance_m: {type: integer}
  /addresses/check:
    post:
      operationId: validateAddress
      tags: [delivery]
      summary: Validate an address
      description: Looks the address up in the postal register. Nothing is stored.
      requestBody:
        required: true
        content:
          application/json:
            schema: {type: object, required: [address], properties: {address: {$ref: "#/components/schemas/Address"}}}
      responses:
        "200":
          description: The verdict, with a correction if there is one.
          content:
            application/json:
              schema:
                type: object
                properties:
                  deliverable: {type: boolean}
                  suggestion: {$ref: "#/components/schemas/Address"}
  /returns:
    get:
      operationId: listReturns
      tags: [returns]
      summary: List returns
      parameters:
        - $ref: "#/components/parameters/ShipmentFilter"
        - $ref: "#/components/parameters/Cursor"
        - $ref: "#/components/parameters/Limit"
      responses:
        "200":
          description: One page of returns.
          content:
            application/json:
              schema:
                type: object
                properties:
                  data: {type: array, items: {$ref: "#/components/schemas/Return"}}
                  next_cursor: {$ref: "#/components/schemas/NextCursor"}
    post:
      operationId: createReturn
      tags: [returns]
      summary: Open a return
      description: Sends an email with a prepaid label to the recipient. Postage is charged when the label is first scanned.
      requestBody:
        required: true
        content: {application/json: {schema: {$ref: "#/components/schemas/Return"}}}
      responses:
        "201": {$ref: "#/components/responses/Return"}
        "422": {$ref: "#/components/responses/Invalid"}
  /returns/{return_id}:
    parameters: [$ref: "#/components/parameters/ReturnId"]
    get:
      operationId: getReturn
      tags: [returns]
      summary: Get a return
      responses:
        "200": {$ref: "#/components/responses/Return"}
        "404": {$ref: "#/components/responses/NotFound"}
    delete:
      operationId: cancelReturn
      tags: [returns]
      summary: Cancel a return and void its label
      responses:
        "204": {description: Cancelled.}
        "409": {$ref: "#/components/responses/TooLate"}
  /returns/{return_id}/resend:
    parameters: [$ref: "#/components/parameters/ReturnId"]
    post:
      operationId: resendReturnLabel
      tags: [returns]
      summary: Send the return label again
      requestBody:
        required: false
        content:
          application/json:
            schema:
              type: object
              properties:
                email: {type: string, format: email, description: Another address than the recipient's.}
      responses:
        "204": {description: Sent.}
        "429": {$ref: "#/components/responses/TooManyRequests"}
  /returns/{return_id}/pickup:
    parameters: [$ref: "#/components/parameters/ReturnId"]
    put:
      operationId: bookReturnPickup
      tags: [returns]
      summary: Book a pickup at the recipient's door
      description: Replaces an earlier booking.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [date]
              properties:
                date: {type: string, format: date, description: A working day within two weeks.}
                slot: {type: string, enum: [morning, afternoon], description: The part of the day.}
      responses:
        "200": {$ref: "#/components/responses/Return"}
        "422": {$ref: "#/components/responses/Invalid"}
  /claims:
    get:
      operationId: listClaims
      tags: [claims]
      summary: List claims
      parameters:
        - $ref: "#/components/parameters/ShipmentFilter"
        - $ref: "#/components/parameters/Cursor"
        - $ref: "#/components/parameters/Limit"
      responses:
        "200":
          description: One page of claims.
          content:
            application/json:
              schema:
                type: object
                properties:
                  data: {type: array, items: {$ref: "#/components/schemas/Claim"}}
                  next_cursor: {$ref: "#/components/schemas/NextCursor"}
    post:
      operationId: createClaim
      tags: [claims]
      summary: Draft a claim for a lost or damaged parcel
      requestBody:
        required: true
        content: {application/json: {schema: {$ref: "#/components/schemas/Claim"}}}
      responses:
        "201": {$ref: "#/components/responses/Claim"}
        "422": {$ref: "#/components/responses/Invalid"}
  /claims/{claim_id}:
    parameters: [$ref: "#/components/parameters/ClaimId"]
    get:
      operationId: getClaim
      tags: [claims]
      summary: Get a claim
      responses:
        "200": {$ref: "#/components/responses/Claim"}
        "404": {$ref: "#/components/responses/NotFound"}
    delete:
      operationId: withdrawClaim
      tags: [claims]
      summary: Withdraw a claim
      description: A shipment takes one claim only, so this cannot be undone.
      responses:
        "204": {description: Withdrawn.}
        "409": {$ref: "#/components/responses/TooLate"}
  /claims/{claim_id}/evidence:
    parameters: [$ref: "#/components/parameters/ClaimId"]
    post:
      operationId: addEvidence
      tags: [claims]
      summary: Attach a photo or an invoice to a claim
      requestBody:
        required: true
        content:
          multipart/form-data:
            schema:
              type: object
              required: [file, kind]
              properties:
                file: {type: string, format: binary, description: A JPEG or a PDF of up to 5 MB.}
                kind: {type: string, enum: [photo, invoice], description: What the file shows.}
      responses:
        "201": {$ref: "#/components/responses/Claim"}
        "413": {description: The file is over 5 MB., content: {application/problem+json: {schema: {$ref: "#/components/schemas/Problem"}}}}
  /claims/{claim_id}/submit:
    parameters: [$ref: "#/components/parameters/ClaimId"]
    post:
      operationId: submitClaim
      tags: [claims]
      summary: Submit a claim to the carrier
      description: After this the claim cannot be edited. The carrier decides within ten working days.
      responses:
        "202": {$ref: "#/components/responses/Claim"}
        "422": {description: The claim has no evidence., content: {application/problem+json: {schema: {$ref: "#/components/schemas/Problem"}}}}
  /webhooks:
    get:
      operationId: listWebhooks
      tags: [account]
      summary: List webhooks
      responses:
        "200":
          description: Every webhook.
          content: {application/json: {schema: {type: array, items: {$ref: "#/components/schemas/Webhook"}}}}
    post:
      operationId: createWebhook
      tags: [account]
      summary: Create a webhook
      requestBody:
        required: true
        content: {application/json: {schema: {$ref: "#/components/schemas/Webhook"}}}
      responses:
        "201": {description: The webhook., content: {application/json: {schema: {$ref: "#/components/schemas/Webhook"}}}}
        "422": {$ref: "#/components/responses/Invalid"}
  /webhooks/{webhook_id}:
    delete:
      operationId: deleteWebhook
      tags: [account]
      summary: Delete a webhook
      parameters:
        - {name: webhook_id, in: path, required: true, description: The webhook's id., schema: {type: string, example: wh_31}}
      responses:
        "204": {description: Deleted.}
        "404": {$ref: "#/components/responses/NotFound"}
  /balance:
    get:
      operationId: getBalance
      tags: [account]
      summary: Get the account's balance
      responses:
        "200": {description: What is left for postage., content: {application/json: {schema: {$ref: "#/components/schemas/Money"}}}}
  /carriers:
    get:
      operationId: listCarriers
      tags: [account]
      summary: List the account's carriers
      deprecated: true
      description: Each rate now names its carrier.
      responses:
        "200": {description: Their names., content: {application/json: {schema: {type: array, items: {type: string}}}}}
components:
  securitySchemes:
    apiKey: {type: apiKey, in: header, name: X-Api-Key, description: Made under Settings in the dashboard.}
  parameters:
    ShipmentId: {name: shipment_id, in: path, required: true, description: The shipment's id., schema: {type: string, example: shp_8f2k}}
    ShipmentFilter: {name: shipment_id, in: query, description: Only those of this shipment., schema: {type: string}}
    ReturnId: {name: return_id, in: path, required: true, description: The return's id., schema: {type: string, example: ret_77c}}
    ClaimId: {name: claim_id, in: path, required: true, description: The claim's id., schema: {type: string, example: clm_19a}}
    Cursor: {name: cursor, in: query, description: The next_cursor of the page before., schema: {type: string}}
    Limit: {name: limit, in: query, description: How many to return., schema: {type: integer, minimum: 1, maximum: 100, default: 25}}
    IdempotencyKey: {name: Idempotency-Key, in: header, description: A repeated request with the same key is carried out once., schema: {type: string}}
  responses:
    Shipment: {description: The shipment., content: {application/json: {schema: {$ref: "#/components/schemas/Shipment"}}}}
    Return: {description: The return., content: {application/json: {schema: {$ref: "#/components/schemas/Return"}}}}
    Claim: {description: The claim., content: {application/json: {schema: {$ref: "#/components/schemas/Claim"}}}}
    NotFound: {description: No such id in this account., content: {application/problem+json: {schema: {$ref: "#/components/schemas/Problem"}}}}
    Invalid: {description: A field is missing or invalid., content: {application/problem+json: {schema: {$ref: "#/components/schemas/Problem"}}}}
    TooLate: {description: The carrier no longer allows this., content: {application/problem+json: {schema: {$ref: "#/components/schemas/Problem"}}}}
    TooManyRequests:
      description: Over 120 requests in a minute.
      headers: {Retry-After: {description: Seconds to wait., schema: {type: integer}}}
      content: {application/problem+json: {schema: {$ref: "#/components/schemas/Problem"}}}
  schemas:
    ShipmentStatus:
      type: string
      enum: [draft, labelled, in_transit, out_for_delivery, delivered, failed, lost, cancelled]
    Country: {type: string, pattern: "^[A-Z]{2}$", example: GB}
    NextCursor: {type: string, nullable: true, description: Null on the last page.}
    Money:
      type: object
      description: An amount of money.
      required: [amount, currency]
      properties:
        amount: {type: integer, minimum: 0, description: "In the smallest unit, such as cents.", example: 4999}
        currency: {type: string, enum: [EUR, GBP, USD]}
    Address:
      type: object
      description: A postal address.
      required: [name, street, postcode, city, country]
      properties:
        name: {type: string, example: Goods In}
        street: {type: string, description: With the house number., example: 1 Sample Street}
        postcode: {type: string, example: LS1 4AP}
        city: {type: string, example: Leeds}
        country: {$ref: "#/components/schemas/Country"}
        email: {type: string, format: email}
    Parcel:
      type: object
      description: The parcel's weight and size.
      required: [weight_g]
      properties:
        weight_g: {type: integer, minimum: 1, maximum: 31500, example: 850}
        length_cm: {type: number}
        width_cm: {type: number}
        height_cm: {type: number}
    Shipment:
      type: object
      required: [id, status, sender, recipient, parcel]
      properties:
        id: {type: string, readOnly: true, example: shp_8f2k}
        status: {allOf: [$ref: "#/components/schemas/ShipmentStatus"], readOnly: true}
        reference: {type: string, maxLength: 40, description: The shop's own order number., example: ORDER-10442}
        sender: {$ref: "#/components/schemas/Address"}
        recipient: {$ref: "#/components/schemas/Address"}
        parcel: {$ref: "#/components/schemas/Parcel"}
        insured_value: {$ref: "#/components/schemas/Money"}
        carrier: {type: string, readOnly: true, nullable: true}
        tracking_number: {type: string, readOnly: true, nullable: true}
        tracking_url: {type: string, format: uri, readOnly: true, nullable: true}
        expected_on: {type: string, format: date, readOnly: true, nullable: true}
        postage: {allOf: [$ref: "#/components/schemas/Money"], readOnly: true}
        created_at: {type: string, format: date-time, readOnly: true}
    Rate:
      type: object
      properties:
        id: {type: string}
        carrier: {type: string}
        price: {$ref: "#/components/schemas/Money"}
        days: {type: integer, description: Working days in transit.}
    TrackingEvent:
      type: object
      properties:
        at: {type: string, format: date-time}
        status: {$ref: "#/components/schemas/ShipmentStatus"}
        message: {type: string}
        place: {type: string, nullable: true}
    Return:
      type: object
      required: [id, shipment_id, reason]
      properties:
        id: {type: string, readOnly: true, example: ret_77c}
        shipment_id: {type: string, description: The delivered shipment to send back., example: shp_8f2k}
        reason: {type: string, enum: [unwanted, wrong_item, faulty], description: Why it comes back.}
        status: {type: string, enum: [open, in_transit, received, cancelled], readOnly: true}
        pickup_on: {type: string, format: date, readOnly: true, nullable: true}
        tracking_number: {type: string, readOnly: true}
    Claim:
      type: object
      required: [id, shipment_id, cause, value]
      properties:
        id: {type: string, readOnly: true, example: clm_19a}
        shipment_id: {type: string, description: The shipment that was lost or damaged., example: shp_8f2k}
        cause: {type: string, enum: [lost, damaged], description: What happened.}
        value: {$ref: "#/components/schemas/Money"}
        statement: {type: string, maxLength: 2000, description: The recipient's account of it.}
        status: {type: string, enum: [draft, submitted, paid, refused, withdrawn], readOnly: true}
        evidence_count: {type: integer, readOnly: true}
        decision: {type: string, readOnly: true, nullable: true, description: The carrier's reasons.}
    Webhook:
      type: object
      required: [id, url, events]
      properties:
        id: {type: string, readOnly: true}
        url: {type: string, format: uri, description: Where events are posted.}
        events: {type: array, description: The states to be told of., items: {$ref: "#/components/schemas/ShipmentStatus"}}
    Problem:
      type: object
      required: [title]
      properties:
        title: {type: string}
        detail: {type: string}
        errors:
          type: array
          items: {type: object, properties: {field: {type: string}, message: {type: string}}}
